"""Model functions as their authors would have written them for TensorFlow 1."""

import keras
import numpy as np
import tensorflow.compat.v1 as tf

from tensorhelm import EstimatorSpec, EvaluationSpec, ModeKeys, PredictSpec, TrainSpec

tf.disable_v2_behavior()


def line(features, is_training, params):
    """y = w x, from w = 0."""
    weight = tf.get_variable("line/w", [], initializer=tf.zeros_initializer(), use_resource=False)
    predictions = weight * features["x"]
    loss = tf.losses.mean_squared_error(features["y"], predictions)
    tf.summary.scalar("line/weight", weight)
    optimizer = tf.train.GradientDescentOptimizer(params["rate"])
    metrics = {"error": tf.metrics.mean_absolute_error(features["y"], predictions), "size": features["x"]}
    return (
        TrainSpec(loss=loss, train_op=optimizer.minimize(loss, tf.train.get_global_step())),
        EvaluationSpec(loss=loss, eval_metric_ops=metrics),
        PredictSpec(output={"y": predictions, "training": tf.fill(tf.shape(predictions), is_training)}),
    )


def classifier(mode, labels, features, config, model_dir):
    training = mode == tf.estimator.ModeKeys.TRAIN
    table = tf.lookup.StaticHashTable(tf.lookup.KeyValueTensorInitializer(["no", "yes"], [0, 1]), -1)
    hidden = tf.layers.dense(features["x"], 4 * features["x"].shape[1].value, tf.nn.relu, name="hidden")
    hidden = tf.layers.batch_normalization(hidden, momentum=0.5, training=training)
    logits = tf.layers.dense(tf.layers.dropout(hidden, 0.2, training=training), 2)
    classes = tf.argmax(logits, 1)
    if mode == ModeKeys.PREDICT:
        assert labels is None
        about = tf.fill(tf.shape(classes), f"{config.tf_random_seed} {model_dir}")
        exports = {"scores": tf.estimator.export.ClassificationOutput(scores=tf.nn.softmax(logits))}
        return tf.estimator.EstimatorSpec(mode, {"classes": classes, "about": about}, export_outputs=exports)
    loss = tf.losses.sparse_softmax_cross_entropy(table.lookup(labels), logits)
    with tf.control_dependencies(tf.get_collection(tf.GraphKeys.UPDATE_OPS)):
        train_op = tf.train.AdamOptimizer(0.05).minimize(loss, tf.train.get_or_create_global_step())
    metrics = {"accuracy": tf.metrics.accuracy(table.lookup(labels), classes)}
    return EstimatorSpec(mode, loss=loss, train_op=train_op, eval_metric_ops=metrics)


def modeless(features, labels):
    tf.get_variable("unused", [2])
    predictions = features * tf.get_variable("w", initializer=1.0)
    if labels is None:
        return EstimatorSpec(predictions=predictions)
    loss = tf.reduce_mean(tf.square(predictions - labels))
    total = tf.keras.metrics.Sum()
    total.update_state(labels)
    train_op = tf.train.GradientDescentOptimizer(0.5).minimize(loss)
    return EstimatorSpec(loss=loss, train_op=train_op, eval_metric_ops={"sum": total})


def with_keras_3(features, labels, mode):
    normalized = keras.layers.BatchNormalization(momentum=0.5, name="norm")(features[:, None], training=mode == "train")
    if mode == ModeKeys.PREDICT:
        return EstimatorSpec(mode, predictions=normalized)
    loss = tf.reduce_mean(normalized)
    total = keras.metrics.Sum()
    total.update_state(labels)
    train_op = tf.train.GradientDescentOptimizer(0.5).minimize(loss)
    return EstimatorSpec(mode, loss=loss, train_op=train_op, eval_metric_ops={"sum": total})


def recurrent(features, is_training):
    """Has random ops inside a loop and inside a branch."""
    cell = tf.nn.rnn_cell.DropoutWrapper(tf.nn.rnn_cell.GRUCell(3), output_keep_prob=0.5)
    outputs, _ = tf.nn.dynamic_rnn(cell, tf.tile(features["x"][:, None, None], [1, 20, 1]), dtype=tf.float32)
    loss = tf.reduce_mean(tf.square(tf.layers.dropout(outputs, training=is_training) - 1))
    return TrainSpec(loss, tf.train.MomentumOptimizer(0.1, 0.9).minimize(loss)), None, PredictSpec(outputs)


def predicting(output):
    return None, None, PredictSpec(output)


def reads_files(features):
    return predicting(tf.map_fn(tf.io.read_file, features))


def calls_python(features):
    return predicting(tf.py_func(np.cbrt, [features], tf.float32))


def broken(features):
    return predicting(tf.matmul(features["x"], features["x"]))


def without_prediction(features, labels, mode):
    loss = tf.reduce_mean(features * tf.get_variable("w", initializer=1.0) - labels)
    train_op = tf.train.GradientDescentOptimizer(0.5).minimize(loss)
    return EstimatorSpec(mode, loss=loss, train_op=train_op, training_hooks=[tf.train.StepCounterHook()])


def stopping(features, mode):
    return EstimatorSpec(mode, features, training_hooks=[tf.train.StopAtStepHook(1)])


def misnamed(features, targets):
    return None


def specless(features):
    return features


def input_fn(params, mode):
    x = np.arange(params["count"], dtype="float32")
    dataset = tf.data.Dataset.from_tensor_slices(({"x": x, "mode": [mode] * len(x)}, 2 * x))
    return dataset.shuffle(len(x), seed=1).batch(2) if mode == ModeKeys.TRAIN else dataset.batch(2)


def means_of_inputs(features, labels, mode):
    if mode == ModeKeys.PREDICT:
        return EstimatorSpec(mode, features)
    # tf.metrics.mean gives its argument a control dependency.
    metrics = {"features": tf.metrics.mean(features), "labels": tf.metrics.mean(labels)}
    return EstimatorSpec(mode, loss=tf.constant(0.0), train_op=tf.no_op(), eval_metric_ops=metrics)


def next_tensors():
    dataset = tf.data.Dataset.from_tensor_slices(({"x": [1.0, 2.0, 3.0]}, [4, 5, 6])).batch(2)
    return tf.compat.v1.data.make_one_shot_iterator(dataset).get_next()


def constant_tensors():
    return {"x": tf.constant([7.0])}, None
