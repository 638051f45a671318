"""The model function of the Python model in programs.ts."""

import tensorflow.compat.v1 as tf

from tensorhelm import EstimatorSpec, ModeKeys


def model_fn(features, labels, mode, params):
    hidden = tf.tanh(features @ tf.get_variable("hidden", [2, 3]))
    value = hidden @ tf.get_variable("head", [3, 1])
    if mode == ModeKeys.PREDICT:
        return EstimatorSpec(mode, predictions={"value": value})
    loss = tf.losses.mean_squared_error(labels, value)
    metrics = {"mae": tf.metrics.mean_absolute_error(labels, value)}
    train_op = tf.train.AdamOptimizer(params["rate"]).minimize(loss, tf.train.get_global_step())
    return EstimatorSpec(mode, loss=loss, train_op=train_op, eval_metric_ops=metrics)
