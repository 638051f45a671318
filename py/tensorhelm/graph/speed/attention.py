"""Attention, with a gradient that passes over its large tensors less often."""

import functools
from collections.abc import Callable
from typing import Any

import tensorflow as tf

from tensorhelm.graph.speed.compiling import rounded_up
from tensorhelm.graph.speed.gradients import Tensors, with_gradient
from tensorhelm.private.graphs import has_onednn

# What Keras gives a score that is masked.
_MASKED_SCORE = -0.7 * 3.38953e38
# With fewer scores for each head, compiling gains nothing.
LEAST_COMPILED_SCORES = 1 << 11


def is_worth_compiling(queries: int | None, keys: int | None) -> bool:
    """Never for a length that varies, since each would need a compilation."""
    return (queries or 0) * (keys or 0) >= LEAST_COMPILED_SCORES


def _compiled(function: Callable[..., Tensors], dtypes: list[Any]) -> Callable[..., Tensors]:
    """All arguments and results have four axes. The first is the batch, which is padded to one of a few sizes."""
    signature = [tf.TensorSpec([None] * 4, dtype) for dtype in dtypes]
    traced = tf.function(function, signature, autograph=False, jit_compile=True)

    def call(*values: Any) -> Tensors:
        rows = tf.shape(values[0])[0]
        padding = [[0, rounded_up(rows, 3) - rows], [0, 0], [0, 0], [0, 0]]
        return [result[:rows] for result in traced(*(tf.pad(each, padding) for each in values))]

    return call


@functools.cache
def _attention(has_mask: bool, has_dropout: bool, is_compiled: bool) -> Callable[..., Tensors]:
    """Takes the query, the key and the value, then any mask, and then any factors of dropout."""

    def swapped(values: Any) -> Any:
        if is_compiled:
            return tf.transpose(values, [0, 2, 1, 3])
        # As floats they would go to oneDNN, which wakes its threads for a copy of any size.
        return tf.bitcast(tf.transpose(tf.bitcast(values, tf.int32), [0, 2, 1, 3]), tf.float32)

    def summed_by_key(scores: Any, values: Any) -> Any:
        if has_onednn():
            return swapped(tf.matmul(scores, values, transpose_a=True))
        # Other kernels are slow with a large left side that is transposed.
        return tf.transpose(tf.matmul(values, scores, transpose_a=True), [0, 3, 1, 2])

    def forward(*inputs: Any) -> Tensors:
        query, key, value = map(swapped, inputs[:3])
        scores = tf.matmul(query, key, transpose_b=True)
        shares = tf.nn.softmax(tf.where(inputs[3], scores, _MASKED_SCORE) if has_mask else scores)
        result = tf.matmul(shares * inputs[-1] if has_dropout else shares, value)
        return [swapped(result), query, key, value, result, shares]

    def backward(*values: Any) -> Tensors:
        upstream, query, key, value, result, shares, *others = values
        of_result = swapped(upstream)
        unmasked = of_result * tf.cast(tf.reduce_any(others[0], -1, True), tf.float32) if has_mask else of_result
        # The softmax's gradient takes a weighted mean from each row. That mean follows from the small tensors.
        mean = tf.reduce_sum(unmasked * result, -1, True)
        if has_dropout or is_compiled:
            of_shares = tf.matmul(unmasked, value, transpose_b=True)
            centered = (of_shares * others[-1] if has_dropout else of_shares) - mean
        else:
            # As one more column, it is subtracted by the product.
            right = tf.concat([value, tf.ones_like(value[..., :1])], -1)
            centered = tf.matmul(tf.concat([unmasked, -mean], -1), right, transpose_b=True)
        of_scores = shares * centered
        of_value = summed_by_key(shares * others[-1] if has_dropout else shares, of_result)
        return [swapped(tf.matmul(of_scores, key)), summed_by_key(of_scores, query), of_value]

    optional = [tf.bool] * has_mask + [tf.float32] * has_dropout
    run = _compiled(forward, [tf.float32] * 3 + optional) if is_compiled else forward
    go_back = _compiled(backward, [tf.float32] * 6 + optional) if is_compiled else backward

    def run_and_keep(*inputs: Any) -> tuple[Tensors, Tensors]:
        result, *kept = run(*inputs)
        return [result], kept

    def gradients(upstream: Tensors, inputs: Tensors, kept: Tensors) -> Tensors:
        return [*go_back(*upstream, *kept, *inputs[3:]), *[None] * len(optional)]

    return with_gradient(run_and_keep, gradients, 1, 3 + len(optional))


def attend(query: Any, key: Any, value: Any, mask: Any, drop: Any, may_compile: bool) -> Any:
    """On `[batch, steps, heads, width]`, with a scaled query.

    Any `mask` fits the scores, which are `[batch, heads, steps, steps]`, and any `drop` applies dropout to them.
    """
    score_shape = [query.shape[2], query.shape[1], key.shape[1]]
    is_compiled = may_compile and is_worth_compiling(*score_shape[1:])
    inputs = [query, key, value] if mask is None else [query, key, value, mask]
    # One batch of keys may serve many queries, and the gradient must then be summed.
    rows = functools.reduce(tf.broadcast_dynamic_shape, [tf.shape(each)[:1] for each in inputs])
    static_rows = functools.reduce(tf.broadcast_static_shape, [each.shape[:1] for each in inputs])
    inputs = [each if each is mask and not is_compiled else _with_rows(each, rows) for each in inputs]
    if drop:
        ones = tf.ones([rows[0], score_shape[0], tf.shape(query)[1], tf.shape(key)[1]])
        inputs.append(drop(tf.ensure_shape(ones, [None, *score_shape])))
    (result,) = _attention(mask is not None, bool(drop), is_compiled)(*inputs)
    return tf.ensure_shape(result, [*static_rows, *query.shape[1:3], value.shape[3]])


def _with_rows(values: Any, rows: Any) -> Any:
    spread = tf.broadcast_to(values, tf.concat([rows, tf.shape(values)[1:]], 0))
    return tf.ensure_shape(spread, [None, *values.shape[1:]])
