"""The MNIST CNN as a TensorFlow 1 model function. examples/mnist-python.ts trains it."""

import tensorflow.compat.v1 as tf

from tensorhelm import EstimatorSpec, ModeKeys


def model_fn(features, labels, mode, params):
    x = tf.reshape(features / 255, [-1, 28, 28, 1])
    for filters in (32, 64):
        x = tf.layers.conv2d(x, filters, 5, padding="same", activation=tf.nn.relu)
        x = tf.layers.max_pooling2d(x, 2, 2)
    x = tf.layers.dense(tf.layers.flatten(x), 1024, tf.nn.relu)
    x = tf.layers.dropout(x, 0.4, training=mode == ModeKeys.TRAIN)
    logits = tf.layers.dense(x, 10)
    classes = tf.argmax(logits, axis=1)
    if mode == ModeKeys.PREDICT:
        return EstimatorSpec(mode, predictions={"classes": classes, "probabilities": tf.nn.softmax(logits)})

    loss = tf.losses.sparse_softmax_cross_entropy(labels, logits)
    if mode == ModeKeys.EVAL:
        return EstimatorSpec(mode, loss=loss, eval_metric_ops={"accuracy": tf.metrics.accuracy(labels, classes)})
    optimizer = tf.train.MomentumOptimizer(params["learning_rate"], 0.9)
    return EstimatorSpec(mode, loss=loss, train_op=optimizer.minimize(loss, tf.train.get_global_step()))
