"""Keras's streaming metrics."""

import inspect
from typing import Any

import tensorflow as tf

from tensorhelm.graph.builder import Step, as_tensor
from tensorhelm.graph.keras_objects import construct
from tensorhelm.graph.registry import op


@op("metric")
def metric(step: Step) -> Any:
    """Adds this batch to the metric, and gives the metric."""
    options = step["options"]
    state = step.keep(lambda: construct(step["kind"], options))
    # Metrics such as `mean` and `sum` take values where the others take labels and predictions.
    takes_values = "values" in inspect.signature(state.update_state).parameters
    operands = [step["values"]] if takes_values else [step["labels"], step["predictions"]]
    weights = step.get("weights")
    state.update_state(
        *map(as_tensor, operands), sample_weight=None if weights is None else tf.cast(weights, state.dtype)
    )
    return state
