"""Weighs each example's training loss by its class. The loss itself has the labels, so the data needs no weights."""

import base64
import re
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import InputError
from tensorhelm.graph.core.builder import NodeCall
from tensorhelm.graph.core.program import Program
from tensorhelm.private.masks import mask_of


def is_class_loss(name: str) -> bool:
    return re.search("cross_?entropy|hinge|^bce$", name, re.IGNORECASE) is not None


def no_class_loss(count: int) -> InputError:
    return InputError(
        "INVALID_OPTION",
        f'"classWeight" needs a model that trains on one loss of classes, but this one has {count}. '
        "Give the data a weight for each example instead.",
    )


def find_class_loss(program: Program, needed: set[int]) -> int:
    """The one loss of classes among the nodes, or else their one loss of any kind."""
    nodes = {index: program.nodes[index] for index in sorted(needed)}
    losses = [index for index, node in nodes.items() if node.op == "loss"]
    found = [index for index in losses if is_class_loss(nodes[index].args["kind"])]
    found += [index for index, node in nodes.items() if node.op.endswith("CrossEntropyWithLogits")]
    found = found or losses or [index for index, node in nodes.items() if node.args.get("part") == "train"]
    if len(found) != 1:
        raise no_class_loss(len(found))
    return found[0]


def class_weights_for(call: NodeCall, classes: int | None) -> Any:
    """The weight of each class by its id, if this node is the loss to weigh."""
    by_id = call.context.class_weights.get(call.index)
    if by_id is not None and classes is not None and len(by_id) > max(classes, 2):
        message = f'"classWeight" has the class {len(by_id) - 1}, but the model has only {max(classes, 2)}, from 0.'
        raise InputError("INVALID_OPTION", message)
    return None if by_id is None else tf.constant(by_id, tf.float32)


def _hot_class(labels: Any, predictions: Any, loss: str, is_used: Any) -> tuple[Any, Any]:
    """The class of each one-hot row, and a factor of 1. For other rows it is NaN, since XLA drops assertions."""
    sums = tf.reduce_sum(tf.maximum(tf.cast(labels, tf.float32), 0), -1)
    is_bad = sums > 1.01
    if not re.search("categorical|softmax", loss, re.IGNORECASE):
        mask = mask_of(predictions)
        is_real = True if mask is None or mask.shape.rank != sums.shape.rank else tf.cast(mask, tf.bool)
        is_bad |= (sums < 0.99) & is_real
    is_bad &= is_used
    message = (
        '"classWeight" needs one class for each example, but a row of the labels holds several or none. For a binary '
        "mask, give the labels and the output a last axis of size 1. For several labels, give the data a weight for "
        "each example, or use tf.nn.weightedCrossEntropyWithLogits."
    )
    # See ts/sidecar/connection.ts, which makes an InputError of this.
    marked = f"tensorhelm input error INVALID_OPTION {base64.urlsafe_b64encode(message.encode()).decode()}"
    with tf.control_dependencies([tf.raw_ops.Assert(condition=~tf.reduce_any(is_bad), data=[marked])]):
        return tf.argmax(labels, -1), tf.where(is_bad, float("nan"), 1.0)


def weights_of_classes(by_id: Any, labels: Any, predictions: Any, loss: str) -> Any:
    """For each label: a class id, alone or as a row of one, or a one-hot row. `loss` is the loss's name."""
    factor = 1.0
    if labels.shape.rank == predictions.shape.rank > 1 and labels.shape[-1] == 1:
        labels = labels[..., 0]
    elif labels.shape.rank == predictions.shape.rank > 1:
        labels, factor = _hot_class(labels, predictions, loss, tf.size(by_id) > 0)
    # A hinge loss has -1 for the first class.
    ids, count = tf.maximum(tf.cast(tf.round(tf.cast(labels, tf.float32)), tf.int32), 0), tf.size(by_id)
    return factor * tf.gather(tf.concat([by_id, [1.0]], 0), tf.minimum(ids, count))


def times(weights: Any, others: Any) -> Any:
    """The product of two tensors that go by the same leading axes."""
    if others is None:
        return weights
    rank = max(weights.shape.rank, others.shape.rank)
    one, other = (each[(..., *[tf.newaxis] * (rank - each.shape.rank))] for each in (weights, others))
    dtype = other.dtype if other.dtype.is_floating else tf.float32
    return tf.cast(one, dtype) * tf.cast(other, dtype)


def weighed_by_class(call: NodeCall, labels: Any, predictions: Any, values: Any) -> Any:
    """`values` are a loss's weights, or its result for each example."""
    if call.index not in call.context.class_weights:
        return values
    by_id = class_weights_for(call, predictions.shape[-1] if predictions.shape.rank > 1 else 1)
    return times(weights_of_classes(by_id, labels, predictions, call.node.args.get("kind", call.node.op)), values)
