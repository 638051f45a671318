"""Model functions and Keras models, right and wrong."""

import keras
import tensorflow as tf

from tensorhelm import EstimatorSpec


def _model_fn(units, loss_of):
    def model_fn(features, labels, mode):
        outputs = features @ tf.compat.v1.get_variable("kernel", [3, units])
        if labels is None:
            return EstimatorSpec(mode, predictions=outputs)
        loss = tf.reduce_mean(loss_of(labels, outputs))
        return EstimatorSpec(mode, loss=loss, train_op=tf.compat.v1.train.GradientDescentOptimizer(0.1).minimize(loss))

    return model_fn


softmax_twice = _model_fn(
    2, lambda y, z: tf.nn.sparse_softmax_cross_entropy_with_logits(tf.cast(y, tf.int32), tf.nn.softmax(z))
)
sigmoid_twice = _model_fn(1, lambda y, z: tf.nn.sigmoid_cross_entropy_with_logits(y, tf.sigmoid(z[:, 0])))
column_and_vector = _model_fn(1, lambda y, z: tf.square(z - y))
nearest_label = _model_fn(1, lambda y, z: tf.reduce_min(tf.square(z - y), 1))


@tf.custom_gradient
def _reversed(x):
    return tf.identity(x), lambda upstream: -upstream


@tf.custom_gradient
def _rounded(x):
    y = tf.round(x)
    return y, lambda upstream: upstream * x * y


@tf.custom_gradient
def _in_python(x):
    return tf.identity(x), lambda upstream: tf.py_function(lambda value: -value, [upstream], tf.float32)


_FUNCTIONS = {
    "round": tf.round,
    "reversed": _reversed,
    "rounded": _rounded,
    "nested": tf.function(_rounded),
    "branch": lambda x: tf.cond(tf.size(x) > 0, lambda: _rounded(x), lambda: x),
    "python": _in_python,
}


def keras_model(name):
    """f(1.75 * x), with plain descent at the rate 1 on that very value."""
    inner = keras.layers.Dense(1, use_bias=False, kernel_initializer=keras.initializers.Constant(1.75), name="inner")
    outer = keras.layers.Dense(1, use_bias=False, kernel_initializer="ones", name="outer")
    model = keras.Sequential([keras.Input([1]), inner, keras.layers.Lambda(_FUNCTIONS[name], (1,)), outer])
    model.compile(keras.optimizers.SGD(1.0), "mae")
    return model
