"""The ROC and precision-recall curves, with every score as a threshold. Fixed thresholds miss scores that lie close."""

from typing import Any

import keras
import tensorflow as tf

MAX_ROWS = 2**16
MIN_ROWS = 2**10
# Several labels share this many rows.
ROWS_IN_ALL = 2**20
# A multiple of how many numbers any CPU takes at once.
_VECTOR_LENGTH = 64


def with_exact_ties(scores: Any) -> Any:
    """A sigmoid or softmax rounds the tail of a batch differently, which parts equal scores. So this pads it."""
    source = scores
    while tf.is_symbolic_tensor(source) and source.op.type in ("Identity", "EnsureShape"):
        source = source.op.inputs[0]
    if not tf.is_symbolic_tensor(source) or source.op.type not in ("Sigmoid", "Softmax"):
        return scores
    logits = source.op.inputs[0]
    rows = tf.reshape(logits, [-1, tf.shape(logits)[-1]])
    count = tf.shape(rows)[0]
    activate = tf.sigmoid if source.op.type == "Sigmoid" else tf.nn.softmax
    padded = activate(tf.pad(rows, [[0, -count % _VECTOR_LENGTH], [0, 0]]))
    return tf.ensure_shape(tf.reshape(padded[:count], tf.shape(logits)), scores.shape)


def _ranked(rows: Any) -> tuple[Any, Any, Any]:
    """The rows as `[label, row, 3]` by falling score. For each, the weights above its score, and at or above it."""
    rows = tf.transpose(rows, [1, 0, 2])
    rows = tf.gather(rows, tf.argsort(rows[..., 0], direction="DESCENDING"), batch_dims=1)
    keys, rows = -rows[..., 0], tf.cast(rows, tf.float64)
    sums = tf.pad(tf.cumsum(rows[..., 1:], 1), [[0, 0], [1, 0], [0, 0]])
    above, reached = (tf.gather(sums, tf.searchsorted(keys, keys, side), batch_dims=1) for side in ("left", "right"))
    return rows, above, reached


def _merged(rows: Any, groups: int) -> Any:
    """Joins neighbours into `groups` rows for each label, each with a small share of the yeses and of the noes."""
    labels = rows.shape[1]
    rows, above, reached = _ranked(rows)
    steps = (groups - 1) // 4
    places = (tf.floor(steps * tf.math.divide_no_nan(sums, reached[:, -1:])) for sums in (above, reached))
    ids = tf.cast(tf.reduce_sum(sum(places), -1), tf.int32) * labels + tf.range(labels)[:, tf.newaxis]
    weights = tf.reduce_sum(rows[..., 1:], -1, keepdims=True)
    weighted = tf.concat([rows[..., :1] * weights, rows[..., 1:]], -1)
    sums = tf.reshape(tf.math.unsorted_segment_sum(weighted, ids, groups * labels), [groups, labels, 3])
    scores = tf.math.divide_no_nan(sums[..., :1], tf.reduce_sum(sums[..., 1:], -1, keepdims=True))
    return tf.cast(tf.concat([scores, sums[..., 1:]], -1), tf.float32)


class Curve(keras.Metric):
    """Keeps a row for each score: the score, its weight as a yes and its weight as a no."""

    def __init__(self, options: dict[str, Any], width: int | None) -> None:
        """`options` are the config of Keras's `AUC`, or of a metric such as `PrecisionAtRecall`."""
        super().__init__(dtype="float32")
        self._option = options.get
        self._labels = (width or 1) if options.get("multi_label") else 1
        self._capacity = max(min(ROWS_IN_ALL // self._labels, MAX_ROWS), MIN_ROWS)
        self.rows = self.add_variable([self._capacity, self._labels, 3], "zeros", "float32", name="rows")
        self.count = self.add_variable([], "zeros", "int64", name="count")

    def update_state(self, labels: Any, scores: Any, sample_weight: Any) -> None:
        weights, is_yes = sample_weight, tf.cast(labels > 0, tf.float32)
        if self._option("label_weights") is not None and not self._option("multi_label"):
            weights *= tf.cast(self._option("label_weights"), tf.float32)
        added = tf.stack([tf.where(weights == 0, 0.0, scores), weights * is_yes, weights * (1 - is_yes)], -1)
        if self._option("class_id") is not None:
            added = added[..., self._option("class_id"), :]
        added = tf.reshape(added, [-1, self._labels, 3])
        table, start = self.rows.value, tf.cast(self.count.value, tf.int32)
        end = start + tf.shape(added)[0]

        def append() -> Any:
            table.scatter_update(tf.IndexedSlices(added, tf.range(start, end)))
            return end

        def merge() -> Any:
            groups = self._capacity // 2
            merged = _merged(tf.concat([table[:start], added], 0), groups)
            table.scatter_update(tf.IndexedSlices(merged, tf.range(groups)))
            return tf.constant(groups)

        self.count.assign(tf.cast(tf.cond(end <= self._capacity, append, merge), tf.int64))

    def result(self) -> Any:
        # The first row of an empty table has no weight.
        rows, above, reached = _ranked(self.rows.value[: tf.maximum(self.count.value, 1)])
        value = self._area(rows, above, reached) if self._option("curve") else self._best(reached)
        return tf.where(tf.reduce_any(tf.math.is_nan(rows)), tf.constant(float("nan"), tf.float64), value)

    def _area(self, rows: Any, above: Any, reached: Any) -> Any:
        yeses, noes = tf.unstack(reached[:, -1], 2, -1)
        if self._option("curve") == "ROC":
            heights = 1 - (above[..., 1] + reached[..., 1]) / 2 / noes[:, tf.newaxis]
        else:
            heights = tf.math.divide_no_nan(reached[..., 0], tf.reduce_sum(reached, -1))
        areas = tf.reduce_sum(rows[..., 1] * heights, 1)
        areas = areas / yeses if self._option("curve") == "ROC" else tf.math.divide_no_nan(areas, yeses)
        # A label with only yeses or only noes has no ROC curve.
        weights = tf.cast(tf.math.is_finite(areas), tf.float64)
        if self._option("label_weights") is not None and self._option("multi_label"):
            weights *= tf.cast(self._option("label_weights"), tf.float64)
        return tf.reduce_sum(tf.math.multiply_no_nan(areas, weights)) / tf.reduce_sum(weights)

    def _best(self, reached: Any) -> Any:
        """The most that one rate reaches while the other keeps its bound. The first threshold is above all scores."""
        hits, alarms = tf.unstack(tf.pad(reached[0], [[1, 0], [0, 0]]), 2, -1)
        recall = tf.math.divide_no_nan(hits, hits[-1])
        precision = tf.math.divide_no_nan(hits, hits + alarms)
        specificity = tf.math.divide_no_nan(alarms[-1] - alarms, alarms[-1])
        rates = {
            "recall": (recall, precision),
            "precision": (precision, recall),
            "sensitivity": (recall, specificity),
            "specificity": (specificity, recall),
        }
        name = next(name for name in rates if self._option(name) is not None)
        bounded, sought = rates[name]
        return tf.reduce_max(sought * tf.cast(bounded >= self._option(name), tf.float64))
