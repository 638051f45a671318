"""A stateless stand-in for each of TensorFlow's random functions. `seed` is a key from graph/core/randomness.py."""

import functools
from collections.abc import Callable
from typing import Any

import tensorflow as tf


def _shuffle(value: Any, seed: Any) -> Any:
    # Gathering has a gradient, which the shuffling kernel lacks.
    return tf.gather(value, tf.random.experimental.stateless_shuffle(tf.range(tf.shape(value)[0]), seed))


def _with_parameter_axes(shape: Any, *parameters: Any) -> Any:
    """The stateful samplers draw `shape` samples for each parameter, and the stateless ones take the whole shape."""
    shapes = (tf.shape(parameter) for parameter in parameters if parameter is not None)
    return tf.concat([tf.cast(shape, tf.int32), functools.reduce(tf.broadcast_dynamic_shape, shapes)], 0)


def _gamma(shape: Any, alpha: Any, seed: Any, beta: Any = None, dtype: Any = tf.float32) -> Any:
    return tf.random.stateless_gamma(_with_parameter_axes(shape, alpha, beta), seed, alpha, beta, dtype)


def _poisson(shape: Any, lam: Any, seed: Any, dtype: Any = tf.float32) -> Any:
    return tf.random.stateless_poisson(_with_parameter_axes(shape, lam), seed, lam, dtype)


def _sampled_loss(loss: Callable[..., Any], seed: Any, labels: Any, **arguments: Any) -> Any:
    """Draws the negative classes as TensorFlow does, log-uniformly, but with replacement."""
    count, classes = arguments["num_sampled"], arguments["num_classes"]
    log_range = tf.math.log(tf.cast(classes, tf.float64) + 1)
    drawn = tf.exp(tf.random.stateless_uniform([count], seed, dtype=tf.float64) * log_range)
    sampled = tf.minimum(tf.cast(drawn, tf.int64) - 1, tf.cast(classes, tf.int64) - 1)

    def expected_count(ids: Any) -> Any:
        return tf.cast(count * tf.math.log1p(1 / (tf.cast(ids, tf.float64) + 1)) / log_range, tf.float32)

    labels = tf.cast(labels, tf.int64)
    return loss(labels=labels, sampled_values=(sampled, expected_count(labels), expected_count(sampled)), **arguments)


_IMAGE = "brightness contrast crop flip_left_right flip_up_down hue jpeg_quality saturation"

STATELESS: dict[str, Callable[..., Any]] = {
    "random.categorical": tf.random.stateless_categorical,
    "random.gamma": _gamma,
    "random.normal": tf.random.stateless_normal,
    "random.poisson": _poisson,
    "random.shuffle": _shuffle,
    "random.truncated_normal": tf.random.stateless_truncated_normal,
    "random.uniform": tf.random.stateless_uniform,
    "nn.dropout": tf.nn.experimental.stateless_dropout,
    "nn.nce_loss": functools.partial(_sampled_loss, tf.nn.nce_loss),
    "nn.sampled_softmax_loss": functools.partial(_sampled_loss, tf.nn.sampled_softmax_loss),
    "image.sample_distorted_bounding_box": tf.image.stateless_sample_distorted_bounding_box,
    **{f"image.random_{name}": getattr(tf.image, f"stateless_random_{name}") for name in _IMAGE.split()},
}
