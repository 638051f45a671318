"""The quick forms of layers against Keras's own, on the shapes and options that the differential test leaves out."""

import itertools

import keras
import numpy as np
import pytest
import tensorflow as tf

from tensorhelm.graph.core.randomness import keras_draws_from
from tensorhelm.graph.speed import attention, matmul_gradient
from tensorhelm.graph.speed.compiling import rounded_up
from tensorhelm.graph.speed.layers import following
from tensorhelm.graph.speed.plan import Plan

pytestmark = pytest.mark.filterwarnings("ignore:.*a mask attached")
layers = keras.layers
QUICK = Plan(rewrites_layers=True, compiles_loops=True)


def assert_alike(layer, call, shapes, sign, quick_plan=QUICK, steps=None):
    """`call` gets a batch and a mask. `sign` is an op that only the quick form has."""
    random = np.random.default_rng(0)
    specs = [tf.TensorSpec([None, steps, 3]), tf.TensorSpec([None, steps], tf.bool)]

    def traced(plan):
        def run(x, mask):
            with following(plan, True):
                results = tf.nest.flatten(call(x, mask))
            total = tf.add_n([tf.reduce_sum(tf.sin(result)) for result in results])
            return [*results, *map(tf.convert_to_tensor, tf.gradients(total, [x, *(w.value for w in layer.weights)]))]

        return tf.function(run, autograph=False).get_concrete_function(*specs)

    call(tf.zeros([2, 2, 3]), tf.ones([2, 2], tf.bool))
    layer.set_weights([random.uniform(-0.6, 0.6, weight.shape) for weight in layer.weights])
    plain, quick = traced(Plan()), traced(quick_plan)
    signs = [sum(op.type == sign for op in each.graph.get_operations()) for each in (plain, quick)]
    assert signs[0] == 0 < signs[1]
    for shape in shapes:
        x, mask = tf.constant(random.normal(size=[*shape, 3]), tf.float32), random.random(shape) < 0.7
        mask[0] = False
        for found, expected in zip(quick(x, tf.constant(mask)), plain(x, tf.constant(mask)), strict=True):
            np.testing.assert_allclose(found, expected, atol=1e-4, rtol=1e-4)


@pytest.mark.parametrize(
    ("kind", "options"),
    [
        (layers.LSTM, {"return_sequences": True, "go_backwards": True, "activation": "relu"}),
        (layers.GRU, {"return_sequences": True, "zero_output_for_mask": True, "use_bias": False}),
        (layers.GRU, {}),
        (layers.SimpleRNN, {"return_sequences": True, "activation": None}),
    ],
)
def test_a_compiled_loop_pads_any_batch_and_length_without_a_trace(kind, options):
    layer = kind(3, return_state=True, **options)

    def call(x, mask):
        return layer(x, initial_state=[x[:, 0]] * len(tf.nest.flatten(layer.state_size)), mask=mask)

    assert_alike(layer, call, [(1, 1), (2, 16), (17, 19)], "IdentityN")


@pytest.mark.parametrize("halves", [True, False])
def test_a_wide_loop_is_the_same_where_it_keeps_nothing_for_a_gradient(halves):
    layer, x = layers.LSTM(100, return_sequences=True), np.random.default_rng(0).normal(size=[5, 7, 3]).astype("f")
    expected = layer(x)
    with following(Plan(True, True, halves), False):
        found = tf.function(layer, autograph=False)(x)
    np.testing.assert_allclose(found, expected, atol=1e-5)


@pytest.mark.parametrize("shape", [(1, 1, 1, 2), (2, 1, 1, 2), (9, 5, 4, 19)])
def test_batch_normalization_of_images_has_the_moments_and_gradients_of_arithmetic(shape):
    random = np.random.default_rng(0)
    x, upstream = (100 + random.normal(size=shape)).astype("f"), random.normal(size=shape).astype("f")
    layer = layers.BatchNormalization(momentum=0.75, epsilon=1e-6, gamma_initializer=keras.initializers.Constant(2))
    layer.build(shape)

    @tf.function(autograph=False, input_signature=[tf.TensorSpec([None, None, None, shape[-1]])])
    def run(images):
        with following(QUICK, True):
            result = tf.nn.relu(layer(images, training=True))
        return result, *tf.gradients(result, [images, layer.gamma.value], upstream)

    assert any(op.type == "FusedBatchNormV3" for op in run.get_concrete_function().graph.get_operations())
    found, axes, wide = run(x), (0, 1, 2), x.astype("d")
    mean, variance = wide.mean(axes), wide.var(axes)
    normal = (wide - mean) / np.sqrt(variance + 1e-6)
    passed = upstream * (normal > 0)
    of_x = 2 * (passed - passed.mean(axes) - normal * (passed * normal).mean(axes)) / np.sqrt(variance + 1e-6)
    expected = [np.maximum(2 * normal, 0), of_x, (passed * normal).sum(axes), mean / 4, 0.75 + variance / 4]
    for one, other in zip([*found, layer.moving_mean, layer.moving_variance], expected, strict=True):
        np.testing.assert_allclose(one, other, atol=2e-3, rtol=1e-4)


@pytest.mark.parametrize(
    "call",
    [
        lambda layer, x, mask: layer(x, x, value_mask=mask),
        lambda layer, x, mask: layer(x, x, use_causal_mask=True),
        lambda layer, x, mask: layer(x, x, query_mask=mask, use_causal_mask=True),
        lambda layer, x, mask: layer(x[:, :1], x, x * 2),
    ],
)
def test_attention_is_the_same_under_each_kind_of_mask(call):
    layer = layers.MultiHeadAttention(2, 3, value_dim=4)
    assert_alike(layer, lambda x, mask: call(layer, x, mask), [(1, 1), (5, 7)], "IdentityN")


@pytest.mark.parametrize(
    ("compiles", "dropout", "is_causal"), [(False, 0.4, False), (True, 0.4, False), (True, 0, True)]
)
def test_attention_drops_the_same_scores_and_pads_a_compiled_batch(compiles, dropout, is_causal, monkeypatch):
    monkeypatch.setattr(attention, "has_onednn", lambda: False)
    layer, steps = layers.MultiHeadAttention(2, 3, value_dim=4, dropout=dropout), 46
    assert attention.is_worth_compiling(steps, steps)

    def call(x, mask):
        with keras_draws_from(lambda *_: tf.constant([1, 2], tf.int64)):
            return layer(
                x, x, attention_mask=None if is_causal else mask[:, None], use_causal_mask=is_causal, training=True
            )

    sign = "PartitionedCall" if compiles else "IdentityN"
    assert_alike(layer, call, [(9, steps)], sign, Plan(rewrites_layers=True, compiles_attention=compiles), steps)


def test_attention_over_a_length_that_varies_is_not_compiled():
    layer = layers.MultiHeadAttention(2, 3)
    with following(Plan(rewrites_layers=True, compiles_attention=True), True):
        traced = tf.function(lambda x: layer(x, x), autograph=False).get_concrete_function(tf.TensorSpec([8, None, 3]))
    assert not any("Call" in op.type for op in traced.graph.get_operations())


def test_a_dense_layer_on_sequences_is_the_same():
    layer = layers.Dense(4, "softmax")
    assert_alike(layer, lambda x, _: layer(x), [(1, 1), (5, 7)], "EnsureShape")


def test_a_thousand_lengths_make_few_sizes_to_compile():
    sizes = {length: int(rounded_up(length, 1)) for length in range(16, 1017, 5)}
    assert len(set(sizes.values())) == 7
    assert all(length <= size < 2 * length for length, size in sizes.items())


@pytest.mark.parametrize(("flip_a", "flip_b"), list(itertools.product([False, True], repeat=2)))
@pytest.mark.parametrize(("dtype", "size"), [("float32", 400), ("complex64", 3)])
@pytest.mark.parametrize(("onednn", "sign"), [(True, "BatchMatMulV2"), (False, "StatelessIf")])
def test_the_gradients_are_those_of_tensorflow(flip_a, flip_b, dtype, size, onednn, sign, monkeypatch):
    monkeypatch.setattr(matmul_gradient, "has_onednn", lambda: onednn)
    random = np.random.default_rng(1)

    def matrix(rows, columns, flipped):
        values = random.normal(size=(rows, columns, 2)) @ ([1, 1j] if dtype == "complex64" else [1, 0])
        return tf.constant((values.T if flipped else values).astype(dtype))

    a, b, upstream = matrix(5, size, flip_a), matrix(size, size + 1, flip_b), matrix(5, size + 1, False)

    def plain():
        left, right = tf.identity(a), tf.identity(b)
        return tf.gradients(tf.matmul(left, right, flip_a, flip_b), [left, right], upstream)

    def quick():
        with matmul_gradient.quick_matmul_gradients():
            return plain()

    function = tf.function(quick, autograph=False).get_concrete_function()
    is_swapped = any(op.type == sign for op in function.graph.get_operations())
    assert is_swapped == (dtype == "float32" and not flip_a and not flip_b)
    for actual, expected in zip(function(), tf.function(plain, autograph=False)(), strict=True):
        np.testing.assert_allclose(actual, expected, atol=1e-4)
