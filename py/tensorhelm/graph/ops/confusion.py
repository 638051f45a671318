"""The confusion matrix, for which Keras has no metric."""

from typing import Any

import keras
import tensorflow as tf

from tensorhelm.base.errors import ModelError
from tensorhelm.graph.core.builder import NodeCall
from tensorhelm.graph.core.registry import op
from tensorhelm.graph.masks.scores import real_steps
from tensorhelm.graph.ops.comparing import weights_for
from tensorhelm.graph.scoring.outputs import Output
from tensorhelm.private.masks import mask_of


class ConfusionMatrix(keras.Metric):
    def __init__(self, classes: int) -> None:
        super().__init__(dtype="float64")
        self.counts = self.add_variable([classes, classes], "zeros", "float64", name="counts")

    def result(self) -> Any:
        return tf.convert_to_tensor(self.counts)


def _is_scores(value: Any, rank: int) -> bool:
    return bool(value.shape.rank > rank and value.shape[-1] != 1)


def _class_ids(value: Any, rank: int, classes: int, what: str) -> Any:
    if _is_scores(value, rank):
        return tf.argmax(value, -1)
    value = tf.cast(tf.squeeze(value, -1) if value.shape.rank > rank else value, tf.float64)
    # Of two classes, one number may be the probability of the second. A tie goes to the first, as in Keras.
    return tf.math.ceil(value - 0.5) if classes == 2 and what == "predictions" else value


def _checked(ids: Any, classes: int, what: str) -> Any:
    ids = tf.cast(ids, tf.float64)
    wrong = tf.boolean_mask(ids, ~((ids >= 0) & (ids < classes) & (ids == tf.floor(ids))))
    message = f"The {what} of confusionMatrix must be classes from 0 to {classes - 1}, but they hold"
    with tf.control_dependencies([tf.Assert(tf.size(wrong) == 0, [message, wrong], 1)]):
        return tf.cast(ids, tf.int64)


@op("confusionMatrix")
def confusion_matrix(call: NodeCall) -> Any:
    labels, predictions = call.operand("labels"), call.operand("predictions")
    if tf.string in (labels.dtype, predictions.dtype):
        raise ModelError("DTYPE_MISMATCH", f"{call.label} takes class ids. Turn names into ids with stringLookup.")
    classes: Any = call["options"].get("classes")
    rank = min(labels.shape.rank, predictions.shape.rank)
    # Where both have one rank, a last axis is that of the classes if the predictions are floats that fit it.
    is_alike = labels.shape.rank == predictions.shape.rank > 1
    if is_alike and (
        labels.shape[-1] == 1 or (predictions.dtype.is_floating and classes in (None, predictions.shape[-1]))
    ):
        rank -= 1
    width = predictions.shape[-1] if predictions.shape.rank > rank else None
    if width is None and classes is None:
        raise ModelError("MISSING_OPTION", f'{call.label} needs "classes", since its predictions are no scores.')
    classes = classes or max(width or 0, 2)
    if any(_is_scores(each, rank) and each.shape[-1] != classes for each in (labels, predictions)):
        found = f"the labels and predictions have shapes {labels.shape} and {predictions.shape}"
        raise ModelError("SHAPE_MISMATCH", f"{call.label} has {classes} classes, but {found}.")
    mask = mask_of(predictions)
    if width in (None, 1):
        predictions = Output.of_predictions(call).seen_in(predictions).probabilities(predictions)
    names = ("labels", "predictions")
    ids = [_class_ids(value, rank, classes, what) for value, what in zip((labels, predictions), names, strict=True)]
    weights = weights_for(call, ids[0], rank)
    if mask is not None:
        ids, weights = real_steps(mask, ids, weights)
    flat = [_checked(tf.reshape(each, [-1]), classes, what) for each, what in zip(ids, names, strict=True)]
    weights = None if weights is None else tf.reshape(tf.cast(weights, tf.float64), [-1])
    state = call.keep(lambda: ConfusionMatrix(classes))
    state.counts.assign_add(tf.math.confusion_matrix(*flat, classes, weights, tf.float64))
    return state
