"""Python models for metric-direction.ts and vocabularies.ts."""

import keras
import tensorflow.compat.v1 as tf

from tensorhelm import EstimatorSpec


def overshooting(features, labels, mode):
    """Its prediction rises by 1 at each step, and the labels are 3."""
    position = tf.get_variable("position", [], initializer=tf.zeros_initializer())
    predictions = position + 0 * features
    if labels is None:
        return EstimatorSpec(mode, predictions=predictions)
    error, update = tf.metrics.mean_absolute_error(labels, predictions, name="accuracy")
    keras_error = keras.metrics.MeanSquaredError(name="accuracy")
    keras_error.update_state(labels, predictions)
    metrics = {
        "credit_score": (error, update),
        "keras_score": keras_error,
        "hit_error": tf.metrics.accuracy(labels, predictions),
        "negated": (-error, update),
    }
    train_op = tf.train.GradientDescentOptimizer(1.0).minimize(-position)
    return EstimatorSpec(mode, loss=-position, train_op=train_op, eval_metric_ops=metrics)


def with_table(features, params):
    table = tf.lookup.StaticHashTable(tf.lookup.KeyValueTensorInitializer(params["words"], [0, 1, 2]), 0)
    return EstimatorSpec(predictions=tf.gather(tf.get_variable("rows", [3]), table.lookup(features)))


def keras_model():
    """Each bias rises by 1 at each step, while the labels are above it."""
    x = keras.Input([1])
    outputs = [keras.layers.Dense(1, kernel_initializer="zeros", name=name)(x) for name in "ab"]
    metrics = [
        keras.metrics.MeanAbsoluteError(name="credit_score"),
        keras.losses.Huber(name="recall"),
        keras.metrics.Accuracy(name="hit_error"),
    ]
    model = keras.Model(x, outputs)
    model.compile(keras.optimizers.SGD(1.0), ["mae", "mae"], metrics=[metrics, []])
    return model
