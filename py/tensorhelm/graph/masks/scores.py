"""Leaves the padding out of losses and metrics."""

from typing import Any

import tensorflow as tf

from tensorhelm.graph.masks.tensors import fill_padding, fits, spread
from tensorhelm.private.masks import mask_of

# Far enough below zero to have no probability, and near enough that a sum of many stays finite.
_IMPOSSIBLE = -1e9


def real_steps(mask: Any, values: list[Any], weights: Any) -> tuple[list[Any], Any]:
    """The steps that are no padding, as one batch of examples. So every step counts alike, in every metric."""
    mask = tf.cast(mask, tf.bool)
    if weights is not None:
        weights = tf.cast(weights, tf.float32)
        weights = weights[(..., *[tf.newaxis] * (mask.shape.rank - weights.shape.rank))]
        weights = tf.boolean_mask(weights * tf.cast(spread(mask, weights.shape.rank), tf.float32), mask)
    return [tf.boolean_mask(value, mask) for value in values], weights


def harmless_labels(labels: Any, mask: Any) -> Any:
    """Labels are often padded with -1 or NaN, which would fail or spread even with a weight of zero."""
    return fill_padding(labels, mask) if fits(mask, labels) and labels.dtype.is_numeric else labels


def certain_blanks(logits: Any, mask: Any) -> Any:
    """For CTC, a last step that is sure to be the blank class is as good as none. Between others it would part them."""
    order = tf.argsort(tf.cast(~tf.cast(mask, tf.bool), tf.int32), stable=True)
    logits, mask = (tf.ensure_shape(tf.gather(each, order, batch_dims=1), each.shape) for each in (logits, mask))
    blank = tf.one_hot(0, tf.shape(logits)[-1], 0.0, _IMPOSSIBLE)
    return tf.where(spread(mask, 3), logits, tf.cast(blank, logits.dtype))


def divisor_of(loss: Any, labels: Any, predictions: Any, weights: Any) -> Any:
    """What a Keras loss divides its sum by, where that is not a fixed multiple of the number of examples."""
    reduction = getattr(loss, "reduction", "auto")
    if reduction in (None, "none", "sum"):
        return None
    mask = mask_of(predictions)
    ignored = loss.get_config().get("ignore_class") if hasattr(loss, "get_config") else None
    factors = [] if mask is None else [mask]
    if ignored is not None:
        factors.append(tf.not_equal(tf.cast(labels, tf.float64), ignored))
    if reduction == "mean_with_sample_weight" and weights is not None:
        factors.append(weights)
    if not factors:
        return None
    rank, product = max(factor.shape.rank for factor in factors), tf.ones([], tf.float64)
    for factor in factors:
        product *= tf.cast(factor, tf.float64)[(..., *[tf.newaxis] * (rank - factor.shape.rank))]
    return tf.reduce_sum(product)
