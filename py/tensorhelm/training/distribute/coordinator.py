"""The coordinator of a ParameterServerStrategy. It hands each batch to whichever worker is free."""

from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import NONFINITE_LOSS
from tensorhelm.base.protocol.distribute import RunSteps
from tensorhelm.base.protocol.estimator import OpenModel
from tensorhelm.graph.core.randomness import Keys
from tensorhelm.graph.core.store import OPTIMIZER_PREFIX
from tensorhelm.process.values import to_type_spec
from tensorhelm.training.distribute.worker import feed
from tensorhelm.training.model.model import Model
from tensorhelm.training.model.step import build_train_step, reporting_divergence


def _plain_variable(create: Any, **options: Any) -> Any:
    """Each step has one replica, so there is nothing to aggregate."""
    return create(**{**options, "aggregation": tf.VariableAggregation.NONE})


class _OnlyReplica(tf.distribute.ReplicaContext):
    """Lets the first build, which makes the variables and is never run, get through an optimizer's update."""

    def all_reduce(self, reduce_op: Any, value: Any, options: Any = None) -> Any:
        return value


class Coordinator:
    def __init__(self, resolver: Any) -> None:
        self._strategy = tf.distribute.experimental.ParameterServerStrategy(resolver)
        self._coordinator = tf.distribute.coordinator.ClusterCoordinator(self._strategy)
        self.models: list[Model] = []

    def open(self, request: OpenModel) -> None:
        # The strategy puts each variable on a server, and an optimizer's state beside its weight.
        strategy = self._strategy
        with strategy.scope(), _OnlyReplica(strategy, 0), tf.variable_creator_scope(_plain_variable):
            self.models = [Model(request, lambda code, message: None)]

    def steps(self, request: RunSteps, batches: list[list[Any]]) -> tuple[list[Any], list[bytes]]:
        counters = [
            entry.variable
            for name, entry in self.models[0].store.entries.items()
            if name.startswith(OPTIMIZER_PREFIX) and name.endswith("/iteration")
        ]
        counts = [int(counter.numpy()) for counter in counters]
        scheduled = []
        with reporting_divergence(request.start + len(batches)):
            for offset, leaves in enumerate(batches):
                step = self._step(request, request.summaries and offset == len(batches) - 1)
                scheduled.append(
                    self._coordinator.schedule(step, (tf.constant(request.start + offset, tf.int64), *leaves))
                )
            self._coordinator.join()
            results = self._coordinator.fetch(scheduled)
        # Workers that count at the same moment lose updates.
        for counter, count in zip(counters, counts, strict=True):
            counter.assign(count + len(batches))
        return [number for loss, sums, _ in results for number in (loss, *sums)], list(results[-1][2])

    def _step(self, request: RunSteps, with_summaries: bool) -> Any:
        model = self.models[0]
        with_summaries = with_summaries and bool(model.summaries("train"))

        def step(start: Any, *leaves: Any) -> Any:
            model.global_step.assign(start, read_value=False)
            keys = Keys(model.context.keys.seed, start)
            loss, sums, summaries = build_train_step(
                model, feed(model, request, leaves), keys, with_summaries, request.class_weight
            )
            return tf.debugging.check_numerics(loss, NONFINITE_LOSS), sums, summaries

        specs = [tf.TensorSpec([], tf.int64), *map(to_type_spec, request.specs)]
        key = (*specs, *request.inputs, with_summaries, repr(request.class_weight))
        # The workers run it, and they may have no GPU.
        return model.cached(key, lambda: model.trace(step, *specs, allows_cudnn=False))
