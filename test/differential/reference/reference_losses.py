"""Losses: tf-keras's for each example or step, the papers' formulas where it has none, and the mean by arithmetic."""

import tensorflow as tf
from reference_objects import find, keras, keywords


def _probability_of(labels, probabilities):
    return tf.gather(probabilities, labels, batch_dims=labels.shape.rank)


def _sparse(labels, predictions, **options):
    one_hot = tf.one_hot(labels, predictions.shape[-1])
    return keras.losses.categorical_crossentropy(one_hot, predictions, **options)


def _sparse_focal(labels, predictions, **options):
    one_hot = tf.one_hot(labels, predictions.shape[-1])
    return keras.losses.categorical_focal_crossentropy(one_hot, predictions, **options)


def _generalized(labels, predictions, q=0.5):
    return (1 - _probability_of(labels, predictions) ** q) / q


def _circle(labels, embeddings, gamma, margin=0.4):
    similarity = tf.minimum(embeddings @ tf.transpose(embeddings), 1)
    same = labels[:, None] == labels
    pulled = -gamma * tf.nn.relu(1 + margin - similarity) * (similarity - (1 - margin))
    pushed = gamma * tf.nn.relu(similarity + margin) * (similarity - margin)
    positive = same & ~tf.eye(len(labels), dtype=tf.bool)
    total = tf.reduce_sum(tf.where(positive, tf.exp(pulled), 0), 1) * tf.reduce_sum(
        tf.where(same, 0, tf.exp(pushed)), 1
    )
    return tf.math.log1p(total)


def _tversky(labels, predictions, mask, alpha=0.5, beta=0.5):
    hits, false, missed = (
        tf.reduce_sum(mask[..., None] * part)
        for part in (labels * predictions, (1 - labels) * predictions, labels * (1 - predictions))
    )
    return 1 - hits / (hits + alpha * false + beta * missed)


def _ctc(labels, logits, mask):
    """Each label is one symbol, so the paths are blanks, a run of that symbol, and blanks."""
    losses = []
    for label, steps, kept in zip(labels[:, 0], logits, mask, strict=True):
        before, within, after = 1.0, 0.0, 0.0
        for step in tf.nn.softmax(steps[kept > 0]):
            before, within, after = before * step[0], (before + within) * step[label], (within + after) * step[0]
        losses.append(-tf.math.log(within + after))
    return tf.stack(losses)


_WRITTEN_HERE = {
    "losses.sparseCategoricalCrossentropy": _sparse,
    "losses.sparseCategoricalFocalCrossentropy": _sparse_focal,
    "losses.categoricalGeneralizedCrossEntropy": _generalized,
    "losses.circle": _circle,
}


def spread(weights, like):
    """Weights go by the leading axes."""
    return tf.reshape(weights, [*weights.shape, *[1] * (like.shape.rank - weights.shape.rank)]) * tf.ones_like(like)


def loss_of(described, labels, predictions, weights, mask):
    kind, options = described["kind"], keywords(described["options"])
    reduction, ignored = options.pop("reduction", None), options.pop("ignore_class", None)
    if kind in ("losses.dice", "losses.tversky"):
        return _tversky(labels, predictions, mask, **options)
    if kind == "losses.ctc":
        return tf.reduce_mean(_ctc(labels, predictions, mask) * weights)
    each = _WRITTEN_HERE[kind](labels, predictions, **options) if kind in _WRITTEN_HERE else None
    if each is None:
        each = find(kind)(**options).call(labels, predictions)
    if ignored is not None:
        mask *= tf.cast(labels != ignored, tf.float32)
    weights = spread(weights, each) * mask
    counted = {None: tf.reduce_sum(mask), "sum": 1.0, "mean_with_sample_weight": tf.reduce_sum(weights)}[reduction]
    return tf.math.divide_no_nan(tf.reduce_sum(each * weights), counted)
