"""Graphs as a process with a GPU builds them, run on the CPU. Its own kernels say which values are errors."""

import itertools
import types

import keras
import numpy as np
import pytest
import tensorflow as tf
from keras.src.backend.tensorflow import rnn

from tensorhelm.base.errors import FAILED_CHECK, essence
from tensorhelm.devices.gpu import recurrent, target
from tensorhelm.devices.gpu.checks import install_checks
from tensorhelm.devices.gpu.compiling import Compiler
from tensorhelm.devices.gpu.setup import use_gpu
from tensorhelm.devices.gpu.stored_checks import checked_call, with_checks, without_checks


@pytest.fixture(autouse=True)
def gpu(monkeypatch):
    """Setting each to itself has it put back afterwards."""
    monkeypatch.setattr(target, "has_gpu", False)
    monkeypatch.setattr(tf.Graph, "_create_op_internal", tf.Graph._create_op_internal)
    monkeypatch.setattr(rnn, "_assert_valid_mask", rnn._assert_valid_mask)
    for layer_class in (keras.layers.LSTM, keras.layers.GRU):
        monkeypatch.setattr(layer_class, "inner_loop", layer_class.inner_loop)
    install_checks.cache_clear()
    use_gpu()
    recurrent.install()
    yield
    install_checks.cache_clear()


def trace(function, *specs):
    return tf.function(function, autograph=False).get_concrete_function(*specs)


def ops_of(function):
    graph_def = function.graph.as_graph_def()
    return [node.op for nodes in (graph_def.node, *(f.node_def for f in graph_def.library.function)) for node in nodes]


def error_of(function, *values):
    try:
        function(*values)
    except tf.errors.InvalidArgumentError as error:
        return error
    return None


TABLE = tf.Variable(tf.ones([3, 2]))
CUBE = np.ones([2, 3, 2], np.float32)
ROWS = np.ones([2, 2], np.float32)
IDS = tf.TensorSpec([2], tf.int64)
# Each takes two ids.
OPS = {
    "labels": lambda ids: tf.nn.sparse_softmax_cross_entropy_with_logits(ids, tf.ones([2, 3])),
    "variable": lambda ids: tf.nn.embedding_lookup(TABLE, ids),
    "axis": lambda ids: tf.gather(CUBE, ids, axis=-2),
    "batched": lambda ids: tf.gather(CUBE, ids[:, None], batch_dims=1),
    "gather_nd": lambda ids: tf.gather_nd(CUBE, ids),
    "variable_nd": lambda ids: tf.gather_nd(TABLE, ids[None]),
    "scatter_nd": lambda ids: tf.scatter_nd(ids[:, None], ROWS, [3, 2]),
    "tensor_scatter": lambda ids: tf.tensor_scatter_nd_max(CUBE, ids[None], ROWS[:1]),
    "variable_scatter": lambda ids: TABLE.scatter_update(tf.IndexedSlices(ROWS, ids)),
    "segments": lambda ids: tf.math.segment_mean(ROWS, ids),
    "unsorted": lambda ids: tf.math.unsorted_segment_sum(ROWS, ids, 3),
    "sparse_rows": lambda ids: tf.sparse.segment_sum(CUBE, ids, [0, 1]),
    "sparse_segments": lambda ids: tf.sparse.segment_mean(CUBE, [0, 1], ids, num_segments=3),
    "sparse_matmul": lambda ids: tf.sparse.sparse_dense_matmul(tf.SparseTensor(ids[None], [1.0], [2, 3]), TABLE),
    "to_dense": lambda ids: tf.sparse.to_dense(tf.SparseTensor(ids[None], [1.0], [2, 3]), validate_indices=False),
    "partition": lambda ids: tf.dynamic_partition(ROWS, tf.cast(ids, tf.int32), 3),
    "reverse": lambda ids: tf.reverse_sequence(ROWS, ids, 1, 0),
    "bincount": lambda ids: tf.raw_ops.DenseBincount(input=ids, size=tf.constant(3, tf.int64), weights=tf.zeros([0])),
    "division": lambda ids: 6 // ids,
    "in_a_loop": lambda ids: tf.map_fn(lambda id: tf.gather(CUBE, id), ids, fn_output_signature=tf.float32),
}


@pytest.mark.parametrize("name", OPS)
def test_a_check_fails_exactly_where_the_kernel_of_the_cpu_does(name):
    plain = trace(OPS[name], IDS)
    assert "Assert" not in ops_of(plain)
    checked = [trace(target.for_gpu(OPS[name]), IDS), checked_call(plain)]
    verdicts = set()
    for ids in map(tf.constant, np.array(list(itertools.product(range(-1, 4), repeat=2)), np.int64)):
        is_refused = error_of(plain, ids) is not None
        verdicts.add(is_refused)
        for error in (error_of(function, ids) for function in checked):
            assert (error is not None and FAILED_CHECK in error.message) if is_refused else error is None, ids
    assert verdicts == {True, False}


def test_a_session_gets_checks_in_an_old_loop_too_and_they_come_off_again():
    with tf.Graph().as_default() as graph:
        tf.compat.v1.disable_control_flow_v2()
        try:
            count = tf.compat.v1.placeholder(tf.int32, [], "count")
            body = lambda at, total: (at + 1, total + tf.gather([1.0, 2.0], at))  # noqa: E731
            tf.identity(tf.while_loop(lambda at, _: at < count, body, (0, 0.0))[1], "total")
        finally:
            tf.compat.v1.enable_control_flow_v2()
    graph_def = graph.as_graph_def()
    with tf.Graph().as_default() as checked, with_checks(graph_def):
        tf.graph_util.import_graph_def(graph_def, name="")
    assert "Enter" in {node.op for node in graph_def.node}
    assert graph_def == graph.as_graph_def()
    stripped = without_checks(checked.as_graph_def())
    assert {node.name: node.input for node in stripped.node} == {node.name: node.input for node in graph_def.node}
    with tf.compat.v1.Session(graph=checked) as session:
        assert session.run("total:0", {"count:0": 2}) == 3
        assert essence(error_of(session.run, "total:0", {"count:0": 3})) == "indices[...] = 2 is not in [0, 2)"


def test_a_compiled_step_reports_a_bad_id_from_inside_a_loop():
    compiler = Compiler()
    step = trace(lambda ids: compiler.run(OPS["in_a_loop"], ids), IDS)
    assert essence(error_of(step, tf.constant([7, 1], tf.int64))) == "indices[...] = 7 is not in [0, 2)"
    assert step(tf.constant([0, 1], tf.int64)).shape == [2, 3, 2]


def cudnn_kernel(input, input_h, input_c, params, rnn_mode, sequence_lengths, **_):
    """CudnnRNNV3 by NVIDIA's equations, with the gates in the order that Keras passes them in a build with no CUDA."""
    gates, size, units = {"lstm": 4, "gru": 3}[rnn_mode], input.shape[2], input_h.shape[2]
    kernel, recurrent_kernel, bias = tf.split(params, [gates * units * size, gates * units * units, -1])
    input_bias, recurrent_bias = tf.split(bias, 2)
    h, c = input_h[:, 0], (input_c if rnn_mode == "lstm" else input_h)[:, 0]
    outputs = []
    for step, x in enumerate(tf.unstack(input, axis=1)):
        a = tf.split(tf.matmul(x, tf.reshape(kernel, [-1, size]), transpose_b=True) + input_bias, gates, 1)
        b = tf.matmul(h, tf.reshape(recurrent_kernel, [-1, units]), transpose_b=True) + recurrent_bias
        b = tf.split(b, gates, 1)
        first, second = tf.sigmoid(a[0] + b[0]), tf.sigmoid(a[1] + b[1])
        if rnn_mode == "lstm":
            new_c = second * c + first * tf.tanh(a[2] + b[2])
            new_h = tf.sigmoid(a[3] + b[3]) * tf.tanh(new_c)
        else:
            new_c = new_h = first * h + (1 - first) * tf.tanh(a[2] + second * b[2])
        is_inside = step < sequence_lengths[:, None]
        h, c = tf.where(is_inside, new_h, h), tf.where(is_inside, new_c, c)
        outputs.append(tf.where(is_inside, new_h, 0.0))
    return tf.stack(outputs, 1), h[:, None], c[:, None], None, None


@pytest.mark.filterwarnings("ignore:.*a mask attached")
@pytest.mark.parametrize(
    ("kind", "options"),
    [
        ("LSTM", {"return_sequences": True}),
        ("GRU", {"return_sequences": True, "go_backwards": True}),
        ("LSTM", {"return_sequences": True, "go_backwards": True, "zero_output_for_mask": True}),
        ("GRU", {"use_cudnn": True}),
    ],
)
def test_cudnn_gives_the_results_and_gradients_of_the_loop_under_every_mask(monkeypatch, kind, options):
    calls = []
    kernel = lambda **arguments: calls.append(1) or cudnn_kernel(**arguments)  # noqa: E731
    monkeypatch.setattr(rnn, "_is_gpu_available", lambda: True)
    monkeypatch.setattr(tf, "raw_ops", types.SimpleNamespace(**{**vars(tf.raw_ops), "CudnnRNNV3": kernel}))
    monkeypatch.setattr(tf.sysconfig, "get_build_info", lambda: {"is_cuda_build": False, "is_rocm_build": False})
    keras.utils.set_random_seed(1)
    layer = getattr(keras.layers, kind)(2, return_state=True, bias_initializer="random_normal", **options)
    layer.build((None, 3, 2))
    random = np.random.default_rng(0)
    masks = tf.constant(list(itertools.product([False, True], repeat=3)))
    steps, start = (tf.constant(random.normal(size=shape), tf.float32) for shape in ([8, 3, 2], [8, 2]))

    def run(steps, start, masks):
        results = layer(steps, initial_state=[start] * len(layer.state_size), mask=masks)
        total = tf.add_n([tf.reduce_sum(tf.sin(result)) for result in results])
        gradients = tf.gradients(total, [steps, start, *(weight.value for weight in layer.weights)])
        return [*results, *map(tf.convert_to_tensor, gradients)]

    expected = trace(run, steps, start, masks)(steps, start, masks)
    assert not calls
    found = trace(target.for_gpu(run), steps, start, masks)(steps, start, masks)
    assert calls
    for value, wanted in zip(found, expected, strict=True):
        np.testing.assert_allclose(value, wanted, atol=1e-5)


def test_cudnn_is_left_out_where_it_cannot_run(monkeypatch):
    monkeypatch.setattr(rnn, "_is_gpu_available", lambda: True)
    layer, spec = keras.layers.LSTM(2), tf.TensorSpec([None, 3, 2])

    def on_cpu(steps):
        with tf.device("/CPU:0"):
            return layer(steps)

    compiler = Compiler()
    assert "CudnnRNNV3" in ops_of(trace(target.for_gpu(layer), spec))
    for function in (layer.__call__, target.for_gpu(on_cpu), target.for_gpu(lambda x: compiler.run(layer, x))):
        assert "CudnnRNNV3" not in ops_of(trace(function, spec))
    with pytest.raises(ValueError, match="cuDNN is not supported"):
        keras.layers.LSTM(2, activation="relu", use_cudnn=True)(tf.ones([1, 3, 2]))
