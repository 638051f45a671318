"""Attention, with a gradient that passes over its large tensors less often."""

import functools
from collections.abc import Callable
from typing import Any

import tensorflow as tf

from tensorhelm.graph.speed.gradients import Tensors, with_gradient

# What Keras gives a score that is masked.
_MASKED_SCORE = -0.7 * 3.38953e38


@functools.cache
def _attention(has_mask: bool) -> Callable[..., list[Any]]:
    def forward(query: Any, key: Any, value: Any, *mask: Any) -> tuple[Tensors, Tensors]:
        scores = tf.matmul(query, key, transpose_b=True)
        shares = tf.nn.softmax(tf.where(mask[0], scores, _MASKED_SCORE) if has_mask else scores)
        result = tf.matmul(shares, value)
        return [result], [result, shares]

    def backward(upstream: Tensors, inputs: Tensors, kept: Tensors) -> Tensors:
        (of_result,), (query, key, value, *mask), (result, shares) = upstream, inputs, kept
        # The softmax's gradient takes a weighted mean from each row. That mean follows from the small tensors, and as
        # one more column it is subtracted by the product.
        left = tf.concat([of_result, -tf.reduce_sum(of_result * result, -1, True)], -1)
        if has_mask:
            left *= tf.cast(tf.reduce_any(mask[0], -1, True), tf.float32)
        of_scores = shares * tf.matmul(left, tf.concat([value, tf.ones_like(value[..., :1])], -1), transpose_b=True)
        of_key, of_value = tf.matmul(of_scores, query, transpose_a=True), tf.matmul(shares, of_result, transpose_a=True)
        return [tf.matmul(of_scores, key), of_key, of_value, *[None] * has_mask]

    return with_gradient(forward, backward, 1, 3 + has_mask)


def _swapped(values: Any) -> Any:
    # As floats they would go to oneDNN, which wakes its threads for a copy of any size.
    return tf.bitcast(tf.transpose(tf.bitcast(values, tf.int32), [0, 2, 1, 3]), tf.float32)


_swap_heads = with_gradient(lambda x: ([_swapped(x)], []), lambda upstream, *_: [_swapped(upstream[0])], 1, 1)


def attend(query: Any, key: Any, value: Any, mask: Any) -> Any:
    """On `[batch, steps, heads, width]`, with a scaled query. Any `mask` fits `[batch, heads, steps, steps]`."""
    # One batch of keys may serve many queries, and the gradient must then be summed.
    rows = tf.reduce_max([tf.shape(each)[0] for each in (query, key, value)])
    by_head = [_swap_heads(each)[0] for each in (query, key, value)]
    by_head = [_with_rows(each, rows) for each in by_head]
    (result,) = _attention(mask is not None)(*by_head, *([] if mask is None else [mask]))
    return _swap_heads(result)[0]


def _with_rows(values: Any, rows: Any) -> Any:
    tiled = tf.tile(values, [rows // tf.maximum(tf.shape(values)[0], 1), 1, 1, 1])
    return tf.ensure_shape(tiled, [None, *values.shape[1:]])
