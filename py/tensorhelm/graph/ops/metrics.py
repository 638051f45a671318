"""Keras's streaming metrics."""

from typing import Any

import keras
import tensorflow as tf

from tensorhelm.base.errors import ModelError
from tensorhelm.graph.core.builder import NodeCall
from tensorhelm.graph.core.keras_objects import construct
from tensorhelm.graph.core.registry import op
from tensorhelm.graph.masks.scores import real_steps
from tensorhelm.graph.ops.comparing import labels_and_predictions, takes_ids, weights_for
from tensorhelm.graph.scoring.outputs import Output
from tensorhelm.graph.scoring.score import DECIDING, DISTANCES, MENDED, Score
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


def _as_the_loss_sees(call: NodeCall, predictions: Any) -> Any:
    """Other labels than the loss's may be logits themselves, such as a teacher's."""
    output = Output.of_predictions(call)
    losses = [node for node in call.builder.program.nodes if node.op == "loss" or node.op.endswith("WithLogits")]
    has_other_labels = losses and all(node.args.get("labels") != call.node.args["labels"] for node in losses)
    if not output.is_logits or has_other_labels:
        return predictions
    return output.seen_in(predictions).probabilities(predictions)


def _before_softmax(predictions: Any) -> Any:
    """A loss takes the logits, so only a metric would make a train step run the softmax, which is slow."""
    return predictions.op.inputs[0] if predictions.op.type == "Softmax" else predictions


def update_metric(call: NodeCall, state: Any, is_training: bool = False) -> None:
    if "values" in call.node.args:
        given = call.operand("values")
        values = tf.cast(given, tf.float32)
        _add(state, mask_of(given), [values], weights_for(call, values, values.shape.rank or 0))
        return
    kind = state.kind if isinstance(state, Score) else type(state)
    labels, predictions = labels_and_predictions(call, allows_ids=kind in DECIDING)
    if isinstance(state, Score):
        state.output = Output.of_predictions(call)
    # An IoU's labels may be all pixels, with no axis of classes.
    by_labels = takes_ids(call["kind"]) or issubclass(kind, keras.metrics.IoU)
    weighed = labels if by_labels else predictions
    weights = weights_for(call, weighed, min(predictions.shape.rank - 1, weighed.shape.rank))
    mask = mask_of(predictions)
    if is_training and call["kind"].lower().endswith("categoricalaccuracy") and tf.is_symbolic_tensor(predictions):
        predictions = _before_softmax(predictions)
    if kind in DISTANCES:
        predictions = _as_the_loss_sees(call, predictions)
    if isinstance(state, keras.metrics.Accuracy):
        matches = _matches(labels, predictions)
        labels, predictions = tf.ones_like(matches), matches
    _add(state, mask, [labels, predictions], weights)


def make_metric(call: NodeCall, allows_exact: bool = True) -> Any:
    options = call["options"]
    given = construct(call["kind"], options)
    is_exact = all(options.get(name) is None for name in ("numThresholds", "thresholds", "summationMethod"))
    return Score(given, Output(), is_exact and allows_exact) if type(given) in MENDED else given


@op("metric")
def metric(call: NodeCall) -> Any:
    """Adds this batch to the metric, and gives the metric."""
    state = call.keep(lambda: make_metric(call))
    update_metric(call, state)
    return state


@op("metricResult")
def metric_result(call: NodeCall) -> Any:
    return call["metric"].result()
