"""One worker of a MultiWorkerMirroredStrategy. All workers must trace the same functions in the same order."""

import functools
from collections.abc import Sequence
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import NONFINITE_LOSS
from tensorhelm.base.protocol.distribute import RunSteps
from tensorhelm.base.protocol.estimator import Feed, OpenModel
from tensorhelm.process.values import to_type_spec
from tensorhelm.training.distribute.replicas import Replicas
from tensorhelm.training.model.model import Model
from tensorhelm.training.model.step import reporting_divergence

SUM = tf.distribute.ReduceOp.SUM


def feed(model: Model, request: RunSteps, leaves: Sequence[Any]) -> dict[int, Any]:
    return model.feed([Feed(index, leaf) for leaf, index in enumerate(request.inputs)], leaves)


class Worker:
    def __init__(self, resolver: Any) -> None:
        self._strategy = tf.distribute.MultiWorkerMirroredStrategy(resolver)
        self.models: list[Model] = []

    def open(self, request: OpenModel) -> None:
        for device in self._strategy.extended.worker_devices:
            with tf.device(device):
                self.models.append(Model(request, lambda code, message: None))
        self._replicas = Replicas(self._strategy, self.models)

    def gather(self, numbers: Sequence[float]) -> list[list[float]]:
        rows: list[list[float]] = self._gather(tf.constant([numbers], tf.float64)).numpy().tolist()
        return rows[:: len(self._strategy.extended.worker_devices)]

    def follow_chief(self) -> None:
        self._follow_chief()

    def steps(self, request: RunSteps, batches: list[list[Any]]) -> tuple[list[Any], list[bytes]]:
        losses: list[Any] = []
        summaries = []
        for offset, (leaves, share) in enumerate(zip(batches, request.shares, strict=True)):
            step = self._step(request, request.summaries and offset == len(batches) - 1)
            with reporting_divergence(request.start + offset + 1):
                loss, sums, summaries = step(
                    tf.constant(request.start + offset, tf.int64), tf.constant(share, tf.float64), *leaves
                )
                losses += [loss.numpy(), *sums.numpy()]
        return losses, [summary.numpy() for summary in summaries]

    def _step(self, request: RunSteps, with_summaries: bool) -> Any:
        model = self.models[0]
        with_summaries = with_summaries and bool(model.summaries("train"))

        def step(start: Any, share: Any, *leaves: Any) -> Any:
            loss, sums, summaries = self._replicas.step(
                feed(model, request, leaves), start, with_summaries, request.class_weight, share
            )
            return tf.debugging.check_numerics(loss, NONFINITE_LOSS), sums, summaries

        specs = [tf.TensorSpec([], tf.int64), tf.TensorSpec([], tf.float64), *map(to_type_spec, request.specs)]
        return model.cached(
            (*specs, *request.inputs, with_summaries, repr(request.class_weight)), lambda: model.trace(step, *specs)
        )

    @functools.cached_property
    def _gather(self) -> Any:
        def gather(row: Any) -> Any:
            rows = self._strategy.run(lambda: tf.distribute.get_replica_context().all_gather(tf.identity(row), 0))
            return self._strategy.experimental_local_results(rows)[0]

        return tf.function(gather, autograph=False)

    @functools.cached_property
    def _follow_chief(self) -> Any:
        def take_first(model: Model, number: int) -> Any:
            # Collective ops have no kernels for text, and none for most narrow types.
            variables = [entry.variable for entry in model.store.entries.values() if entry.variable.dtype != tf.string]
            for variable in variables:
                is_whole = variable.dtype.is_integer or variable.dtype.is_bool
                value = tf.cast(variable.read_value(), tf.int64 if is_whole else tf.float64)
                own = tf.zeros_like(value) if number else value
                # The op runs on its input's device, and only a new tensor is sure to have the replica's.
                first = tf.distribute.get_replica_context().all_reduce(SUM, tf.identity(own))
                variable.assign(tf.cast(first, variable.dtype))
            return ()

        return tf.function(lambda: self._replicas.run(take_first), autograph=False)
