"""Rounds weights to 8 bits. The weights are about the integers times their scales."""

import numpy as np

LARGEST = 127
# So a scale of four bytes adds at most a quarter to the weights that share it.
_LEAST_SHARING = 16
# Without VNNI, x86 adds two neighbouring products of a byte and a weight in 16 bits: 255 * 128 just fits.
_LARGEST_PAIR = 128


def _or_one(scales: np.ndarray) -> np.ndarray:
    return np.where(scales > 1e-30, scales, 1).astype(np.float32)


def _round_kernel(kernel: np.ndarray) -> np.ndarray:
    """Neighbouring pixels are alike, so errors that add up to nothing in each window cancel out.

    A window of one pixel takes all input channels, which after a ReLU are all positive.
    """
    window = kernel[0, 0].size
    groups = kernel.reshape(-1, window if window > 1 else kernel.shape[1])
    rounded = np.rint(groups)
    lacking = np.rint((groups - rounded).sum(1, keepdims=True))
    # Those that were nearest to a half are rounded the other way.
    ranks = ((rounded - groups) * np.sign(lacking)).argsort(1).argsort(1)
    return np.asarray(rounded + np.sign(lacking) * (ranks < np.abs(lacking))).reshape(kernel.shape)


def round_weights(weights: np.ndarray, dtype: type[np.signedinteger] = np.int8) -> tuple[np.ndarray, list[np.ndarray]]:
    """There are scales along each axis, so that neither a large input nor a large output costs the others precision."""
    scales = [np.ones([1] * weights.ndim, np.float32)]
    rest = weights
    for axis in range(weights.ndim):
        if 1 < weights.shape[axis] <= weights.size // _LEAST_SHARING:
            others = tuple(other for other in range(weights.ndim) if other != axis)
            scales.append(_or_one(np.abs(rest).max(others, keepdims=True)))
            rest = rest / scales[-1]
    largest = np.iinfo(dtype).max
    step = _or_one(np.abs(rest).max() / largest)
    scales[-1] = scales[-1] * step
    rounded = (_round_kernel if weights.ndim >= 4 else np.rint)(rest / step)
    return rounded.clip(-largest, largest).astype(dtype), scales[1:] or scales


def round_for_products(matrix: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """With a scale for each column, at which no processor's integer product overflows."""
    pairs = np.abs(matrix[:-1] + matrix[1:]).max(0)
    # Rounding can add a half to each of the two.
    scales = _or_one(np.maximum(np.abs(matrix).max(0) / LARGEST, pairs / (_LARGEST_PAIR - 1)))
    return np.rint(matrix / scales).astype(np.int8), scales
