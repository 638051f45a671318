"""A quicker gradient for large dense layers.

With a transposed right side, oneDNN's kernel for MatMul takes over twice as long as its kernel for BatchMatMulV2.
Without oneDNN both are slow, the more so the larger that side is.
"""

from typing import Any

import tensorflow as tf

from tensorhelm.devices.gpu import target
from tensorhelm.private.graphs import has_onednn

MIN_WEIGHTS = 1 << 17
_NAME = "TensorhelmMatMul"


def _product(left: Any, right: Any, transpose_left: bool, transpose_right: bool) -> Any:
    def plain() -> Any:
        return tf.matmul(left, right, transpose_left, transpose_right)

    def swapped() -> Any:
        return tf.transpose(tf.matmul(right, left, transpose_b=not transpose_left))

    if not (transpose_right and right.dtype == tf.float32 and (right.shape.num_elements() or 0) >= MIN_WEIGHTS):
        return plain()
    if has_onednn() or target.has_gpu:
        return tf.raw_ops.BatchMatMulV2(x=left, y=right, adj_x=transpose_left, adj_y=True)
    return tf.cond(2 * tf.size(left, tf.int64) <= right.shape.num_elements(), swapped, plain)


@tf.RegisterGradient(_NAME)
def _gradient(op: Any, upstream: Any) -> tuple[Any, Any]:
    a, b = map(tf.math.conj, op.inputs)
    flip_a, flip_b = op.get_attr("transpose_a"), op.get_attr("transpose_b")
    return (
        _product(b, upstream, flip_b, True) if flip_a else _product(upstream, b, False, not flip_b),
        _product(upstream, a, True, flip_a) if flip_b else _product(a, upstream, not flip_a, False),
    )


def quick_matmul_gradients() -> Any:
    """A scope for the ops of a graph that is never saved, since they name a gradient that only this process has."""
    return tf.compat.v1.get_default_graph().gradient_override_map({"MatMul": _NAME})
