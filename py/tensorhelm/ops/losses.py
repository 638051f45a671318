"""Keras's losses."""

from typing import Any

from tensorhelm.errors import ModelError
from tensorhelm.graph.builder import Step
from tensorhelm.graph.keras_objects import construct
from tensorhelm.graph.registry import op
from tensorhelm.ops.comparing import labels_and_predictions, takes_ids, weights_for


@op("loss")
def loss(step: Step) -> Any:
    labels, predictions = labels_and_predictions(step)
    rank = predictions.shape.rank - 1
    weights = weights_for(step, labels if takes_ids(step["kind"]) else predictions, rank)
    if weights is not None and weights.shape.rank is not None and weights.shape.rank > max(rank, 1):
        raise ModelError(
            "SHAPE_MISMATCH",
            f"{step.label} takes the mean over the last axis first, so its weights can't have that axis.",
        )
    return construct(step["kind"], step["options"])(labels, predictions, weights)
