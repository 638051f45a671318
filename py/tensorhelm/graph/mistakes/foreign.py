"""Reads a loss that Python code has made. Only TensorFlow's own ops show what it does."""

from collections.abc import Iterator
from typing import Any

from tensorhelm.graph.core.walks import ops_behind, reached
from tensorhelm.graph.mistakes.broadcasts import (
    ON_PAIRS,
    before_scaling,
    broadcast_mistake,
    is_matrix,
    vector_and_column,
)
from tensorhelm.graph.mistakes.losses import ONE_UNIT, Loss, Mistake, check_predictions
from tensorhelm.graph.mistakes.origins import Origins

_CROSS_ENTROPIES = {
    "SoftmaxCrossEntropyWithLogits": "tf.nn.softmaxCrossEntropyWithLogits",
    "SparseSoftmaxCrossEntropyWithLogits": "tf.nn.sparseSoftmaxCrossEntropyWithLogits",
}


def _is_learned(tensor: Any) -> bool:
    return any(op.type == "ReadVariableOp" for op in ops_behind([tensor]))


def _pairs_by_accident(op: Any, behind_loss: set[Any]) -> bool:
    """Whether it compares each prediction with every label, and nothing treats the result as a matrix of pairs."""
    pair = vector_and_column(op.outputs[0]) if op.type in ("Sub", "SquaredDifference") else None
    if pair is None or _is_learned(pair[0]) == _is_learned(pair[1]):
        return False
    if before_scaling(pair[1]).op.type in ("ExpandDims", "StridedSlice") or before_scaling(pair[0]).op.type == "Range":
        return False
    later = reached([op], lambda op: (user for out in op.outputs if is_matrix(out) for user in out.consumers()))
    return not any(
        user.type in ON_PAIRS or any(is_matrix(other) and other.op not in later for other in user.inputs)
        for user in behind_loss.intersection(later)
    )


def mistakes_behind(loss: Any) -> Iterator[Mistake]:
    ops, origins = ops_behind([loss]), Origins()
    behind_loss = set(ops)
    for op in ops:
        # TensorFlow writes the sigmoid's cross-entropy out in plain ops.
        is_logistic = op.type == "Neg" and op.name.rpartition("/")[0].endswith("logistic_loss")
        kind = "tf.nn.sigmoidCrossEntropyWithLogits" if is_logistic else _CROSS_ENTROPIES.get(op.type)
        if kind and (mistake := check_predictions(Loss(kind, f'The loss "{op.name}"'), op.inputs[0], origins)):
            yield mistake
        elif op.type == "Softmax" and op.outputs[0].shape.rank == 2 and op.outputs[0].shape[1] == 1:
            yield ONE_UNIT
        elif _pairs_by_accident(op, behind_loss):
            yield broadcast_mistake(f'The op "{op.name}"', op.outputs[0].shape[0])
