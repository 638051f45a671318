"""Lines up labels, predictions and weights, so that no loss or metric broadcasts one against another by accident."""

from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import ModelError
from tensorhelm.graph.core.builder import NodeCall
from tensorhelm.private.masks import copy_mask, mask_of

# Their labels are sequences or groups, and have a shape of their own.
_UNALIGNED = ("losses.ctc", "losses.circle")
# They reduce over whole examples or the whole batch.
WHOLE = (*_UNALIGNED, "losses.dice", "losses.tversky")


def _mismatch(call: NodeCall, names: str, shapes: list[Any], advice: str) -> ModelError:
    shown = " and ".join(str(shape.as_list()).replace("None", "?") for shape in shapes)
    return ModelError("SHAPE_MISMATCH", f"{call.label}: the {names} have shapes {shown}. {advice}")


def _add_axis(value: Any) -> Any:
    expanded = value[..., tf.newaxis]
    copy_mask(value, expanded)
    return expanded


def _with_shape(value: Any, static: Any, dynamic: Any, what: str) -> Any:
    """Checks at run time what the static shapes leave open. The batch axis is left to the op itself."""
    if value.shape[1:].is_fully_defined() and static[1:].is_fully_defined():
        return value
    with tf.control_dependencies([tf.debugging.assert_equal(tf.shape(value), dynamic, f"{what} differ in shape.")]):
        return tf.identity(value)


def takes_ids(kind: str) -> bool:
    return ".sparse" in kind or kind == "losses.categoricalGeneralizedCrossEntropy"


def _class_axis(kind: str, options: dict[str, Any]) -> int | None:
    """The axis that the predictions have and the labels lack, where the labels are class ids."""
    is_iou = kind in ("metrics.iou", "metrics.meanIou")
    has_ids = takes_ids(kind) or (is_iou and options.get("sparseYTrue", True) and options.get("sparseYPred") is False)
    return options.get("axis", -1) if has_ids else None


def _align_ids(call: NodeCall, labels: Any, predictions: Any, axis: int) -> Any:
    given = [labels.shape, predictions.shape]
    if labels.shape.rank == predictions.shape.rank and labels.shape[-1] in (1, None):
        labels = tf.squeeze(labels, -1)
    kept = [index for index in range(predictions.shape.rank) if index != axis % predictions.shape.rank]
    expected = tf.TensorShape([predictions.shape[index] for index in kept])
    if not labels.shape.is_compatible_with(expected):
        advice = "The labels must be class ids, and the predictions must have one more axis, for the classes."
        raise _mismatch(call, "labels and predictions", given, advice)
    return _with_shape(labels, expected, tf.gather(tf.shape(predictions), kept), "The labels and predictions")


def _align_values(call: NodeCall, labels: Any, predictions: Any) -> tuple[Any, Any]:
    given = [labels.shape, predictions.shape]
    if labels.shape.rank == 0:
        labels = tf.fill(tf.shape(predictions), labels)
        labels.set_shape(predictions.shape)
    # Keras takes the last axis for one example's values, so a vector would count as a single example.
    mask = mask_of(predictions)
    rank = max(labels.shape.rank, predictions.shape.rank, 2 if mask is None else mask.shape.rank + 1)
    while labels.shape.rank < rank:
        labels = _add_axis(labels)
    while predictions.shape.rank < rank:
        predictions = _add_axis(predictions)
    if not labels.shape.is_compatible_with(predictions.shape):
        advice = "They must be the same. For labels that are class ids, use tf.argmax or a sparse loss or metric."
        raise _mismatch(call, "labels and predictions", given, advice)
    return _with_shape(labels, predictions.shape, tf.shape(predictions), "The labels and predictions"), predictions


def labels_and_predictions(call: NodeCall, allows_ids: bool = False) -> tuple[Any, Any]:
    """With `allows_ids`, the labels may be class ids as well as rows like those of the predictions."""
    kind, options = call["kind"], call["options"]
    labels, predictions = call.operand("labels"), call.operand("predictions")
    if labels.shape.rank is None or predictions.shape.rank is None:
        raise ModelError(
            "SHAPE_MISMATCH",
            f"{call.label} needs labels and predictions of known rank. Give them a shape with tf.ensureShape.",
        )
    # These compare ids with scores or with several ids, in a way that Keras checks.
    is_mixed = kind.startswith("metrics.oneHot") and options.get("sparseYPred")
    is_mixed = is_mixed or options.get("fromSortedIds") or options.get("sparseYTrue") is False
    if kind in _UNALIGNED or is_mixed:
        return labels, predictions
    axis = _class_axis(kind, options)
    if allows_ids and predictions.shape.rank > 1 and predictions.shape[-1] not in (1, None) and labels.shape.rank:
        axis = -1 if labels.shape.rank < predictions.shape.rank or labels.shape[-1] == 1 else axis
    if axis is None:
        return _align_values(call, labels, predictions)
    return _align_ids(call, labels, predictions, axis), predictions


def weights_for(call: NodeCall, values: Any, rank: int) -> Any:
    """The node's weights, spread over at least the first `rank` axes of `values`. They go by the leading axes."""
    weights = call.operand("weights")
    if weights is None:
        return None
    weights = tf.cast(weights, tf.float32)
    if weights.shape.rank is None or values.shape.rank is None or call["kind"] in WHOLE:
        return weights
    given = [weights.shape, values.shape]
    while weights.shape.rank > rank and weights.shape[-1] == 1:
        weights = tf.squeeze(weights, -1)
    while weights.shape.rank < rank:
        weights = weights[..., tf.newaxis]
    target = values.shape[: weights.shape.rank]
    spread = tf.TensorShape([None if size == 1 else size for size in weights.shape])
    if not spread.is_compatible_with(target):
        raise _mismatch(call, "weights and what they weigh", given, "Give one weight for each example.")
    return tf.ensure_shape(tf.broadcast_to(weights, tf.shape(values)[: weights.shape.rank]), target)
