"""Gives one of Keras's metrics the values that it is defined on, and replaces it where its result would be off."""

from typing import Any

import keras
import tensorflow as tf
from keras import metrics

from tensorhelm.graph.optimizing.class_weights import times
from tensorhelm.graph.scoring.curves import Curve, with_exact_ties
from tensorhelm.graph.scoring.outputs import Output
from tensorhelm.graph.scoring.sums import R2, Correlation, FScore
from tensorhelm.private.masks import mask_of, set_mask

_CURVES = (
    metrics.AUC,
    metrics.PrecisionAtRecall,
    metrics.RecallAtPrecision,
    metrics.SensitivityAtSpecificity,
    metrics.SpecificityAtSensitivity,
)
_COUNTS = (metrics.TruePositives, metrics.TrueNegatives, metrics.FalsePositives, metrics.FalseNegatives)
_F_SCORES = (metrics.F1Score, metrics.FBetaScore)
_CORRELATIONS = (metrics.PearsonCorrelation, metrics.ConcordanceCorrelation)
_IOUS = (metrics.IoU, metrics.MeanIoU, metrics.OneHotIoU, metrics.OneHotMeanIoU, metrics.BinaryIoU)
# They compare a yes or no with a score.
DECIDING = (*_CURVES, *_COUNTS, *_F_SCORES, metrics.Precision, metrics.Recall, metrics.BinaryIoU)
_CROSSENTROPIES = (metrics.BinaryCrossentropy, metrics.CategoricalCrossentropy, metrics.SparseCategoricalCrossentropy)
# Beside a loss on logits, they are meant for the probabilities, as Brier's score is.
DISTANCES = (metrics.MeanSquaredError, metrics.RootMeanSquaredError, metrics.MeanAbsoluteError)
MENDED = (*DECIDING, *_CROSSENTROPIES, *_CORRELATIONS, *_IOUS, metrics.BinaryAccuracy, metrics.R2Score)


def _spread(weights: Any, values: Any) -> Any:
    return times(tf.ones(tf.shape(values)), None if weights is None else tf.cast(weights, tf.float32))


class Score(keras.Metric):
    """`given` is of a class in `MENDED` or `DISTANCES`. With `is_exact`, a curve has a threshold at every score."""

    def __init__(self, given: Any, output: Output, is_exact: bool) -> None:
        super().__init__(name=given.name)
        self.kind = type(given)
        self.output = output
        self._option = given.get_config().get
        self._config = given.get_config
        self._is_exact = is_exact and self.kind in _CURVES and self._option("curve") != "PRGAIN"
        self._state: Any = None

    def update_state(self, labels: Any, predictions: Any, sample_weight: Any = None) -> None:
        mask = mask_of(predictions)
        if predictions.shape.rank == 1 and self.kind not in _IOUS:
            predictions = predictions[:, tf.newaxis]
        if labels.shape.rank == predictions.shape.rank - 1 and predictions.shape[-1] == 1:
            labels = labels[..., tf.newaxis]
        is_raw = self.output.is_raw or bool(self._option("from_logits"))
        output = Output(is_raw, self.output.is_exclusive).seen_in(predictions)
        is_exclusive = output.is_exclusive is not False or predictions.shape[-1] == 1
        if self.kind in (*DECIDING, metrics.BinaryAccuracy):
            labels, predictions = self._yes_or_no(output, labels, tf.cast(predictions, tf.float32))
        elif self.kind in (metrics.IoU, metrics.MeanIoU) and self._option("sparse_y_pred"):
            labels, predictions = self._class_ids(output, labels, predictions)
        elif self.kind in (*_CROSSENTROPIES, *DISTANCES) and not self._option("from_logits"):
            predictions = output.probabilities(predictions)
        if self._state is None:
            with tf.init_scope():
                self._state = self._make(predictions.shape[-1])
        if isinstance(self._state, FScore):
            self._state.is_exclusive = is_exclusive
        if self.kind in _IOUS:
            is_one_hot = self._option("sparse_y_true") is False or self.kind.__name__.startswith("OneHot")
            pixels = tf.argmax(labels, self._option("axis", -1)) if is_one_hot else labels
            sample_weight = _spread(sample_weight, pixels)
        elif isinstance(self._state, Curve | FScore | Correlation | R2):
            sample_weight = _spread(sample_weight, predictions)
        if mask is not None and isinstance(self._state, metrics.Mean):
            set_mask(predictions, mask)
        self._state.update_state(labels, predictions, sample_weight=sample_weight)

    def result(self) -> Any:
        return self._state.result()

    def reset_state(self) -> None:
        if self._state is not None:
            self._state.reset_state()

    def _make(self, width: int | None) -> Any:
        config = self._config()
        if self._is_exact:
            return Curve(config, width)
        if self.kind in _F_SCORES:
            return FScore(config["average"], config.get("beta", 1.0), width)
        if self.kind in _CORRELATIONS and width == 1 and config["axis"] == -1:
            return Correlation(self.kind is metrics.ConcordanceCorrelation)
        if self.kind is metrics.R2Score:
            return R2(config["class_aggregation"], config["num_regressors"], width)
        if self.kind in _IOUS:
            # Keras counts in whole numbers, which cuts the fractions off the weights.
            config["dtype"] = "float64"
        if self.kind is metrics.AUC:
            config["from_logits"] = False
        return self.kind.from_config(config)

    def _yes_or_no(self, output: Output, labels: Any, scores: Any) -> tuple[Any, Any]:
        width = scores.shape[-1]
        if labels.shape.rank == scores.shape.rank and labels.shape[-1] == 1 and width not in (1, None):
            labels = labels[..., 0]
        if labels.shape.rank < scores.shape.rank:
            labels, output = tf.one_hot(tf.cast(labels, tf.int32), tf.shape(scores)[-1]), Output(output.is_raw, True)
        labels = tf.cast(labels, tf.float32)
        if output.is_raw:
            # A hinge loss has -1 for no.
            labels = tf.maximum(labels, 0)
        threshold = self._option("threshold")
        # A threshold that no probability could be, such as 0, is meant for the raw output.
        is_on_raw = threshold is not None and not 0 < threshold < 1
        if not is_on_raw and (output.is_exclusive or not self._is_exact):
            scores = output.probabilities(scores)
        if self._is_exact:
            scores = with_exact_ties(scores)
        if self.kind in _F_SCORES:
            return self._decisions(output, labels, scores)
        by_column = any(self._option(name) is not None for name in ("class_id", "top_k", "label_weights"))
        if output.is_exclusive and width == 2 and not by_column and not self._option("multi_label"):
            return labels[..., 1:], scores[..., 1:]
        return labels, scores

    def _decisions(self, output: Output, labels: Any, scores: Any) -> tuple[Any, Any]:
        threshold, width = self._option("threshold"), scores.shape[-1]
        if threshold is None and output.is_exclusive is not False:
            return labels, tf.one_hot(tf.argmax(scores, -1), width)
        decisions = tf.cast(scores > (threshold or 0.5), tf.float32)
        if width == 1 and self._option("average"):
            # One column stands for two classes, and an average is over both.
            return tf.concat([1 - labels, labels], -1), tf.concat([1 - decisions, decisions], -1)
        return labels, decisions

    def _class_ids(self, output: Output, labels: Any, predictions: Any) -> tuple[Any, Any]:
        """Keras would take a probability for a class id, and round it down."""
        classes = self._option("num_classes")
        if output.is_exclusive and predictions.shape[-1] == classes and self._option("sparse_y_true"):
            is_one_hot = labels.shape.rank == predictions.shape.rank and labels.shape[-1] == classes
            return tf.argmax(labels, -1) if is_one_hot else labels, tf.argmax(predictions, -1)
        if classes == 2 and predictions.dtype.is_floating:
            return labels, tf.cast(output.probabilities(predictions) > 0.5, tf.int32)
        return labels, predictions
