"""What a Python model function returns. `tf.estimator`, which TensorFlow no longer has, stands for this module."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from types import SimpleNamespace
from typing import Any, NamedTuple


class ModeKeys:
    TRAIN = "train"
    EVAL = "eval"
    PREDICT = "infer"


class TrainSpec(NamedTuple):
    loss: Any
    train_op: Any


class EvaluationSpec(NamedTuple):
    """Each metric is a pair `(value, update_op)`, a Keras metric, or a tensor to average."""

    loss: Any
    eval_metric_ops: Mapping[str, Any] | None = None


class PredictSpec(NamedTuple):
    output: Any


class EstimatorSpec(NamedTuple):
    mode: str | None = None
    predictions: Any = None
    loss: Any = None
    train_op: Any = None
    eval_metric_ops: Mapping[str, Any] | None = None
    export_outputs: Mapping[str, "PredictOutput"] | None = None
    training_chief_hooks: Sequence[Any] | None = None
    training_hooks: Sequence[Any] | None = None
    scaffold: Any = None
    evaluation_hooks: Sequence[Any] | None = None
    prediction_hooks: Sequence[Any] | None = None


@dataclass
class PredictOutput:
    """One signature of an export: a tensor, or tensors by name."""

    outputs: Any


def _classification(scores: Any = None, classes: Any = None) -> PredictOutput:
    return PredictOutput({key: value for key, value in (("scores", scores), ("classes", classes)) if value is not None})


export = SimpleNamespace(
    PredictOutput=PredictOutput,
    ClassificationOutput=_classification,
    RegressionOutput=lambda value: PredictOutput({"outputs": value}),
)
