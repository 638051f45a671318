"""What the GPU tests need to do inside a sidecar."""

from pathlib import Path

import keras
import tensorflow as tf

from tensorhelm.devices.gpu.setup import use_gpu
from tensorhelm.graph.core.host import Host
from tensorhelm.graph.finite import guard
from tensorhelm.training.estimator import checkpoints, serving
from tensorhelm.training.estimator.loop import Loop

_traced = set()


def build_as_for_a_gpu():
    """Graphs then have the checks and the handling of masks. Keras runs its loop where it would run cuDNN."""
    use_gpu()


def _on_cpu(function):
    def run(*arguments):
        with tf.device("/CPU:0"):
            return function(*arguments)

    return run


def keep_books_on_the_cpu():
    """The pretend GPU's kernels do nothing. By its sums no step would have run, and no weight would be finite."""
    start, trace = Loop.__init__, Host.trace_portable

    def start_on_cpu(loop, host, element_spec, step, *others):
        def step_anywhere(*arguments):
            with tf.device(None):
                return step(*arguments)

        with tf.device("/CPU:0"):
            start(loop, host, element_spec, step_anywhere, *others)

    def trace_and_note(host, *arguments):
        function = trace(host, *arguments)
        graph_def = function.graph.as_graph_def()
        for nodes in (graph_def.node, *(each.node_def for each in graph_def.library.function)):
            _traced.update(node.op for node in nodes)
        return function

    Loop.__init__, Loop._build, Host.trace_portable = start_on_cpu, _on_cpu(Loop._build), trace_and_note
    for writer in (checkpoints, serving):
        writer.require_finite_weights = _on_cpu(writer.require_finite_weights)
    guard.assert_finite = lambda subjects, are_finite: tf.no_op()


def take_traced_ops():
    """The kinds of op in the functions that were traced since the last call."""
    ops = sorted(_traced)
    _traced.clear()
    return ops


class _Table(tf.Module):
    def __init__(self):
        self.rows = tf.Variable([[1.0], [2.0], [3.0]])

    @tf.function(input_signature=[tf.TensorSpec([None], tf.int64, "ids")])
    def __call__(self, ids):
        return tf.gather(self.rows, ids)


def write_models(folder):
    paths = {name: str(Path(folder, name)) for name in ("signature", "function")}
    paths |= {name: str(Path(folder, f"{name}.keras")) for name in ("words", "planes")}
    keras.utils.set_random_seed(1)
    layers = keras.layers
    words = keras.Sequential(
        [keras.Input([4], dtype="int32"), layers.Embedding(6, 3, mask_zero=True), layers.GRU(3), layers.Dense(2)]
    )
    words.compile("sgd", keras.losses.SparseCategoricalCrossentropy(from_logits=True))
    words.save(paths["words"])
    planes = layers.DepthwiseConv2D(2, data_format="channels_first")
    keras.Sequential([keras.Input([2, 3, 3]), planes, layers.Flatten()]).save(paths["planes"])
    table = _Table()
    tf.saved_model.save(table, paths["signature"], table.__call__)
    tf.saved_model.save(table, paths["function"], {})
    return paths
