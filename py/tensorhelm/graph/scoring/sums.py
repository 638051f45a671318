"""Metrics that follow from a few weighted sums. Labels, predictions and weights have one shape."""

from typing import Any

import keras
import tensorflow as tf


class FScore(keras.Metric):
    """Takes decisions, which are 0 or 1."""

    def __init__(self, average: str | None, beta: float, classes: int | None) -> None:
        super().__init__(dtype="float64")
        self._average = average
        self._beta = beta
        # Whether an example has one class. Then a class that neither occurs nor is predicted is in no average.
        self.is_exclusive = False
        self.sums = self.add_variable([3, classes], "zeros", "float64", name="sums")

    def update_state(self, labels: Any, decisions: Any, sample_weight: Any) -> None:
        counts = tf.cast(tf.stack([labels * decisions, labels, decisions]) * sample_weight, tf.float64)
        self.sums.assign_add(tf.reduce_sum(tf.reshape(counts, [3, -1, self.sums.shape[1]]), 1))

    def result(self) -> Any:
        sums = tf.reduce_sum(self.sums, 1, keepdims=True) if self._average == "micro" else self.sums.value
        hits, actual, predicted = tf.unstack(sums)
        scores = tf.math.divide_no_nan((1 + self._beta**2) * hits, self._beta**2 * actual + predicted)
        if self._average is None:
            return scores
        counted = tf.sign(actual + predicted) if self.is_exclusive else tf.ones_like(scores)
        weights = actual if self._average == "weighted" else counted
        return tf.math.divide_no_nan(tf.reduce_sum(scores * weights), tf.reduce_sum(weights))


class Correlation(keras.Metric):
    """Of one output, across the examples. Keras's is within each example, where one value has none."""

    def __init__(self, is_concordance: bool) -> None:
        super().__init__(dtype="float64")
        self._is_concordance = is_concordance
        self.sums = self.add_variable([6], "zeros", "float64", name="sums")

    def update_state(self, labels: Any, predictions: Any, sample_weight: Any) -> None:
        x, y, weights = (tf.cast(tf.reshape(each, [-1]), tf.float64) for each in (labels, predictions, sample_weight))
        self.sums.assign_add(tf.reduce_sum(tf.stack([tf.ones_like(x), x, y, x * x, y * y, x * y]) * weights, 1))

    def result(self) -> Any:
        _, x, y, xx, yy, xy = tf.unstack(self.sums.value / self.sums.value[0])
        if self._is_concordance:
            return 2 * (xy - x * y) / (xx + yy - 2 * x * y)
        return (xy - x * y) / tf.sqrt((xx - x * x) * (yy - y * y))


class R2(keras.Metric):
    """Keras sums in float32, where a large mean swamps the variance of the labels."""

    def __init__(self, aggregation: str | None, regressors: int, outputs: int | None) -> None:
        super().__init__(dtype="float64")
        self._aggregation = aggregation
        self._regressors = regressors
        self.sums = self.add_variable([5, outputs], "zeros", "float64", name="sums")

    def update_state(self, labels: Any, predictions: Any, sample_weight: Any) -> None:
        y, p, w = (tf.cast(each, tf.float64) for each in (labels, predictions, sample_weight))
        terms = tf.stack([tf.sign(w), w, w * y, w * y * y, w * (y - p) ** 2])
        self.sums.assign_add(tf.reduce_sum(tf.reshape(terms, [5, -1, self.sums.shape[1]]), 1))

    def result(self) -> Any:
        counts, weights, sums, squares, errors = tf.unstack(self.sums.value)
        spread = squares - tf.math.divide_no_nan(sums**2, weights)
        # Labels that are all equal have a spread of rounding errors, and score 1 or 0.
        is_constant = spread <= 1e-14 * squares
        scores = tf.where(is_constant, 1 - tf.sign(errors), 1 - errors / spread)
        if self._aggregation == "variance_weighted_average":
            shares = tf.where(tf.reduce_all(is_constant), tf.ones_like(spread), spread)
            scores = tf.reduce_sum(scores * shares) / tf.reduce_sum(shares)
        elif self._aggregation:
            scores = tf.reduce_mean(scores)
        freedom = tf.reduce_max(counts) - 1
        adjusted = 1 - (1 - scores) * freedom / (freedom - self._regressors)
        return tf.where(freedom > self._regressors, adjusted, scores)
