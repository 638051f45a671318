import math

import numpy as np

from tensorhelm.shipping.quantizing.rounding import round_for_products, round_weights


def test_no_pair_of_products_overflows_16_bits():
    matrix = np.random.default_rng(0).normal(size=(256, 64)).astype(np.float32)
    matrix[:, :3] = [1, -1, 0]
    integers, scales = round_for_products(matrix)
    products = 255 * integers.astype(np.int64)
    pairs = np.concatenate([products, products[:-1] + products[1:]])
    assert np.array_equal(pairs, pairs.astype(np.int16))
    assert (np.abs(integers * scales - matrix) <= 0.501 * scales).all()


def test_small_weights_keep_their_precision_beside_large_ones():
    plain = np.random.default_rng(0).uniform(-1, 1, (64, 64))
    sizes = np.logspace(-4, 4, 64)[:, None] * np.logspace(-1, 1, 64)
    integers, (by_row, by_column) = round_weights((plain * sizes).astype(np.float32))
    assert np.abs(integers * by_row * by_column / sizes - plain).max() < 0.02


def test_the_errors_in_a_window_of_a_kernel_cancel_out():
    kernel = np.random.default_rng(0).normal(size=(32, 16, 3, 3)).astype(np.float32)
    integers, scales = round_weights(kernel)
    errors = integers - kernel / math.prod(scales)
    assert np.abs(errors).max() < 1
    assert np.abs(errors.sum((2, 3))).max() < 0.501
