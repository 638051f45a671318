"""Keras's streaming metrics."""

from typing import Any

import keras
import tensorflow as tf

from tensorhelm.errors import ModelError
from tensorhelm.graph.builder import NodeCall
from tensorhelm.graph.keras_objects import construct
from tensorhelm.graph.registry import op
from tensorhelm.masks.scores import real_steps
from tensorhelm.ops.comparing import labels_and_predictions, takes_ids, weights_for
from tensorhelm.private.masks import mask_of


def _matches(labels: Any, predictions: Any) -> Any:
    """Keras would compare in float32, which holds neither strings nor large ids."""
    if (labels.dtype == tf.string) != (predictions.dtype == tf.string):
        found = f"{labels.dtype.name} labels with {predictions.dtype.name} predictions"
        raise ModelError("DTYPE_MISMATCH", f"tf.metrics.accuracy can't compare {found}.")
    if labels.dtype != predictions.dtype:
        dtype = tf.float64 if labels.dtype.is_floating or predictions.dtype.is_floating else tf.int64
        labels, predictions = tf.cast(labels, dtype), tf.cast(predictions, dtype)
    return tf.cast(tf.equal(labels, predictions), tf.float32)


def _add(state: Any, mask: Any, values: list[Any], weights: Any) -> None:
    if mask is not None:
        values, weights = real_steps(mask, values, weights)
    state.update_state(*values, sample_weight=weights)


def _update(call: NodeCall, state: Any) -> None:
    if "values" in call.node.args:
        given = call.operand("values")
        values = tf.cast(given, tf.float32)
        _add(state, mask_of(given), [values], weights_for(call, values, values.shape.rank or 0))
        return
    labels, predictions = labels_and_predictions(call)
    if isinstance(state, keras.metrics.IoU):
        # It weighs each pixel, where the others weigh each row of the last axis.
        weights = weights_for(call, labels, labels.shape.rank - (not state.sparse_y_true))
    else:
        weights = weights_for(call, labels if takes_ids(call["kind"]) else predictions, predictions.shape.rank - 1)
    mask = mask_of(predictions)
    if isinstance(state, keras.metrics.Accuracy):
        matches = _matches(labels, predictions)
        labels, predictions = tf.ones_like(matches), matches
    _add(state, mask, [labels, predictions], weights)


@op("metric")
def metric(call: NodeCall) -> Any:
    """Adds this batch to the metric, and gives the metric."""
    options = call["options"]
    state = call.keep(lambda: construct(call["kind"], options))
    _update(call, state)
    return state


@op("metricResult")
def metric_result(call: NodeCall) -> Any:
    return call["metric"].result()
