"""A train step on a batch that Node has sent."""

import functools
import re
from collections.abc import Sequence
from concurrent.futures import Future, ThreadPoolExecutor

import tensorflow as tf

from tensorhelm.base.errors import nonfinite_error
from tensorhelm.base.protocol import estimator as protocol
from tensorhelm.datasets.cursor import Element
from tensorhelm.devices.gpu import target
from tensorhelm.graph.mistakes.review import refuse
from tensorhelm.graph.optimizing.averaging import trained_weights
from tensorhelm.graph.speed.threads import Threads
from tensorhelm.process.values import read_array, to_tensorflow, to_type_spec
from tensorhelm.process.wire.client import Call
from tensorhelm.process.wire.codec import Sparse, WireValue
from tensorhelm.process.wire.quickness import Quickness
from tensorhelm.training.distribute.mirrored import mirror
from tensorhelm.training.estimator.loop import Totals
from tensorhelm.training.estimator.training import explained, make_loop, next_log_step
from tensorhelm.training.model.model import Model

# Handing a step to a worker thread and back adds a tenth to one of this length.
QUICK_STEP_SECONDS = 0.003
# A loop, Python code or a compilation may take any time, whatever the steps before it took.
_UNBOUNDED = re.compile(rb"While|PyFunc|_XlaMustCompile")

Outcome = protocol.Progress | Future[protocol.Progress]


class Stepper:
    """Takes a model's steps on one choice of its inputs, with one choice of threads."""

    def __init__(self, model: Model, batch: protocol.TrainOnBatch, threads: Threads) -> None:
        refuse(model.mistakes)
        feeds = [protocol.Feed(index, leaf) for leaf, index in enumerate(batch.inputs)]
        self._model = model
        self._request = protocol.Train(batch.model, 0, feeds, batch.log_dir, batch.summary_steps, 1, batch.mirrored)
        self._specs = tuple(to_type_spec(model.inputs[index]) for index in batch.inputs)
        self._quickness = Quickness(QUICK_STEP_SECONDS)
        self._loop = make_loop(model, self._request, self._specs, mirror(model) if batch.mirrored else None, threads)

    @functools.cached_property
    def _is_bounded(self) -> bool:
        if self._request.mirrored or target.has_gpu:
            return False
        return not _UNBOUNDED.search(self._loop.graph.as_graph_def().SerializeToString())

    def _next_step(self) -> tuple[int, bool]:
        """Its number, and whether it is logged."""
        done = int(read_array(self._model.global_step))
        return done + 1, next_log_step(done, self._request.summary_steps) == done + 1

    def is_quick(self, values: Sequence[WireValue]) -> bool:
        return self._quickness.holds_for(values) and self._is_bounded and not self._next_step()[1]

    def _raise_explained(self, element: Element, error: Exception, plain: Exception) -> protocol.Progress:
        with trained_weights(self._model):
            raise (explained(self._model, self._request, lambda: element, self._specs, error) or plain) from error

    def __call__(self, values: Sequence[WireValue]) -> Outcome:
        model, loop, log_dir = self._model, self._loop, self._request.log_dir
        element = tuple(map(to_tensorflow, values))
        step, is_logged = self._next_step()

        def run() -> tuple[Totals, list[bytes]]:
            with trained_weights(model):
                if self._request.mirrored:
                    # The weights may have been restored or assigned since the last step.
                    mirror(model)
                return loop.run_one(element, is_logged and bool(model.summaries("train")))

        model.logs.write_graph(log_dir, model.declarations["train"].graph)
        try:
            added, summaries = run() if is_logged else self._quickness.time(values, run)
        except tf.errors.OpError as error:
            if nonfinite := nonfinite_error(error, step):
                # Finding the cause traces the step again, which must not hold up the socket's thread.
                return ThreadPoolExecutor(1, "explain").submit(self._raise_explained, element, error, nonfinite)
            raise
        model.logs.add_loss(added.examples, added.sum(0), added.metric_sums)
        if is_logged:
            model.logs.write_loss(log_dir, step, summaries)
        return protocol.Progress(1, added.examples, added.sum(0), step, False, added.metric_sums)


def _steppers(model: Model, batch: protocol.TrainOnBatch) -> dict[Threads, Stepper]:
    return model.cached(("batch", *batch.inputs, batch.log_dir, batch.summary_steps, batch.mirrored), dict)


def _threads(model: Model, batch: protocol.TrainOnBatch, values: Sequence[WireValue]) -> Threads:
    shapes = (value.dense_shape if isinstance(value, Sparse) else value.shape for value in values)
    size = max((shape[0] for shape in shapes if shape), default=None)
    return Threads() if batch.mirrored else model.threads_for("train", size, is_serial=True)


def is_quick(batch: protocol.TrainOnBatch, call: Call) -> bool:
    # Another call may hold the weights while it waits for Node, whose answer comes on the socket's thread.
    if len(call.client.calls) > 1:
        return False
    model = call.client.get(batch.model, Model)
    steppers = _steppers(model, batch)
    stepper = steppers.get(_threads(model, batch, call.tensors)) if steppers else None
    return stepper is not None and stepper.is_quick(call.tensors)


def train_on_batch(batch: protocol.TrainOnBatch, call: Call) -> Outcome:
    model = call.client.get(batch.model, Model)
    steppers, threads = _steppers(model, batch), _threads(model, batch, call.tensors)
    if threads not in steppers:
        steppers[threads] = Stepper(model, batch, threads)
    return steppers[threads](call.tensors)
