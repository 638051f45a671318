"""Which of Keras's or TensorFlow's own metrics something is. Its name doesn't tell, since the user chooses that."""

from pathlib import Path
from typing import Any


def keras_metric_kind(metric: Any) -> str | None:
    """The name of the class or function, "loss" for any loss, and None for the user's own code."""
    source = metric._fn if type(metric).__name__ == "MeanMetricWrapper" else metric
    definition = source if hasattr(source, "__name__") else type(source)
    package, *modules = definition.__module__.split(".")
    if package not in ("keras", "tf_keras"):
        return None
    return "loss" if "losses" in modules else str(definition.__name__)


def tf1_metric_kind(value: Any) -> str | None:
    """The name of the function of `tf.compat.v1.metrics` that made this very tensor. They call each other."""
    frames = value.op.traceback
    return next((str(frame.name) for frame in frames if Path(frame.filename).name == "metrics_impl.py"), None)
