"""The Python side of tensorhelm. Importing it does not import TensorFlow."""

from tensorhelm.specs import EstimatorSpec, EvaluationSpec, ModeKeys, PredictSpec, TrainSpec

__all__ = ["EstimatorSpec", "EvaluationSpec", "ModeKeys", "PredictSpec", "TrainSpec"]
__version__ = "0.3.0"
