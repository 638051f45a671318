import itertools

import numpy as np
import pytest
import tensorflow as tf

from tensorhelm.graph.speed.matmul_gradient import quick_matmul_gradients


@pytest.mark.parametrize(("flip_a", "flip_b"), list(itertools.product([False, True], repeat=2)))
@pytest.mark.parametrize(("dtype", "size"), [("float32", 400), ("complex64", 3)])
def test_the_gradients_are_those_of_tensorflow(flip_a, flip_b, dtype, size):
    random = np.random.default_rng(1)

    def matrix(rows, columns, flipped):
        values = random.normal(size=(rows, columns, 2)) @ ([1, 1j] if dtype == "complex64" else [1, 0])
        return tf.constant((values.T if flipped else values).astype(dtype))

    a, b, upstream = matrix(5, size, flip_a), matrix(size, size + 1, flip_b), matrix(5, size + 1, False)

    def plain():
        left, right = tf.identity(a), tf.identity(b)
        return tf.gradients(tf.matmul(left, right, flip_a, flip_b), [left, right], upstream)

    def quick():
        with quick_matmul_gradients():
            return plain()

    function = tf.function(quick, autograph=False).get_concrete_function()
    is_swapped = any(op.type == "BatchMatMulV2" for op in function.graph.get_operations())
    assert is_swapped == (dtype == "float32" and not flip_a and not flip_b)
    for actual, expected in zip(function(), tf.function(plain, autograph=False)(), strict=True):
        np.testing.assert_allclose(actual, expected, atol=1e-4)
