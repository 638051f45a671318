"""Keras's losses."""

from typing import Any

from tensorhelm.errors import ModelError
from tensorhelm.graph.builder import NodeCall
from tensorhelm.graph.keras_objects import construct
from tensorhelm.graph.registry import op
from tensorhelm.ops.comparing import labels_and_predictions, takes_ids, weights_for


@op("loss")
def loss(call: NodeCall) -> Any:
    labels, predictions = labels_and_predictions(call)
    rank = predictions.shape.rank - 1
    weights = weights_for(call, labels if takes_ids(call["kind"]) else predictions, rank)
    if weights is not None and weights.shape.rank is not None and weights.shape.rank > max(rank, 1):
        raise ModelError(
            "SHAPE_MISMATCH",
            f"{call.label} takes the mean over the last axis first, so its weights can't have that axis.",
        )
    return construct(call["kind"], call["options"])(labels, predictions, weights)
