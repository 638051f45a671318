"""Keras's losses."""

from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import ModelError
from tensorhelm.graph.core.builder import NodeCall
from tensorhelm.graph.core.keras_objects import construct
from tensorhelm.graph.core.registry import op
from tensorhelm.graph.masks.counted import Term, note_terms
from tensorhelm.graph.masks.scores import certain_blanks, divisor_of, harmless_labels
from tensorhelm.graph.masks.tensors import fill_padding
from tensorhelm.graph.ops.comparing import WHOLE, labels_and_predictions, takes_ids, weights_for
from tensorhelm.graph.optimizing.class_weights import no_class_loss, weighed_by_class
from tensorhelm.private.masks import mask_of


def _without_padding(kind: str, labels: Any, predictions: Any) -> tuple[Any, Any]:
    """Keras weighs each step's loss by the mask, so that does not work for a loss of whole sequences."""
    mask = mask_of(predictions)
    if mask is None:
        return labels, predictions
    if kind == "losses.ctc":
        return labels, certain_blanks(predictions, mask)
    return harmless_labels(labels, mask), fill_padding(predictions, mask) if kind in WHOLE else predictions


def _whole(labels: Any) -> Any:
    """Plain numbers arrive as floats, and Keras would cut a fraction off without a word."""
    if not labels.dtype.is_floating:
        return labels
    message = "The labels of a sparse loss must be class ids, but one is not a whole number."
    with tf.control_dependencies(
        [tf.raw_ops.Assert(condition=tf.reduce_all(labels == tf.floor(labels)), data=[message])]
    ):
        return tf.identity(labels)


@op("loss")
def loss(call: NodeCall) -> Any:
    labels, predictions = _without_padding(call["kind"], *labels_and_predictions(call))
    labels = _whole(labels) if takes_ids(call["kind"]) else labels
    rank = predictions.shape.rank - 1
    weights = weights_for(call, labels if takes_ids(call["kind"]) else predictions, rank)
    if weights is not None and weights.shape.rank is not None and weights.shape.rank > max(rank, 1):
        raise ModelError(
            "SHAPE_MISMATCH",
            f"{call.label} takes the mean over the last axis first, so its weights can't have that axis.",
        )
    if call["kind"] in WHOLE and call.index in call.context.class_weights:
        raise no_class_loss(0)
    weights = weighed_by_class(call, labels, predictions, weights)
    function = construct(call["kind"], call["options"])
    value = function(labels, predictions, weights)
    if (count := divisor_of(function, labels, predictions, weights)) is None:
        return value
    # The replicas can't meet inside a branch or loop.
    value = tf.identity(value if call.node.block else call.context.replica.reweigh(value, count))
    note_terms(value, [Term(value, count)])
    return value
