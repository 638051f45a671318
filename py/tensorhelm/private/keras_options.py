"""Gives their effect to options that Keras 3 accepts and then loses or misuses.

Like those of keras_fixes.py, each fix holds for the whole process and changes nothing where Keras is right.
"""

import functools
import inspect
from collections.abc import Callable
from typing import Any

import keras
import tensorflow as tf

from tensorhelm.private.building import optimizer_slot


def _after_construction(layer_class: Any, mend: Callable[[Any, dict[str, Any]], None]) -> None:
    construct = layer_class.__init__

    @functools.wraps(construct)
    def construct_and_mend(layer: Any, *args: Any, **options: Any) -> None:
        construct(layer, *args, **options)
        mend(layer, options)

    # Keras reads a constructor's parameters in a way that does not see through `wraps`.
    vars(construct_and_mend)["__signature__"] = inspect.signature(construct)
    layer_class.__init__ = construct_and_mend


def _keep_activity_regularizer(layer: Any, options: dict[str, Any]) -> None:
    layer.activity_regularizer = keras.regularizers.get(options.get("activity_regularizer"))


def _freeze_cell(layer: Any, options: dict[str, Any]) -> None:
    """The other recurrent layers do this themselves, which `Bidirectional` relies on when it copies one."""
    layer.cell.trainable = layer.trainable


def _pass_data_format_on(jitter: Any, options: dict[str, Any]) -> None:
    for part in (jitter.random_contrast, jitter.random_saturation, jitter.random_hue):
        if part is not None:
            part.data_format = jitter.data_format


def _encode_whole_numbers() -> None:
    """In a graph the layer makes its ids floats, which the kernel for a sparse result refuses."""
    encode = keras.layers.CategoryEncoding._encode

    def encode_ids(layer: Any, inputs: Any, count_weights: Any = None) -> Any:
        return encode(layer, tf.cast(inputs, tf.int64) if layer.sparse else inputs, count_weights)

    keras.layers.CategoryEncoding._encode = encode_ids


def _saturate(layer: Any, images: Any, transformation: Any = None, training: bool = True) -> Any:
    """Keras clips the saturation, which ends at 1, to the range of the pixels. So pixels leave that range."""
    if not training:
        return images
    (low, high), data_format = layer.value_range, layer.data_format
    axis = -3 if data_format == "channels_first" else -1
    pixels = (tf.cast(images, layer.compute_dtype) - low) / (high - low)
    hue, saturation, value = tf.unstack(keras.ops.image.rgb_to_hsv(pixels, data_format), 3, axis)
    factor = tf.cast(transformation["factor"], pixels.dtype)[:, tf.newaxis, tf.newaxis]
    saturation = tf.minimum(saturation * (factor if pixels.shape.rank == 4 else factor[0]), 1)
    return keras.ops.image.hsv_to_rgb(tf.stack([hue, saturation, value], axis), data_format) * (high - low) + low


def _schedule_free_step(optimizer: Any, gradient: Any, variable: Any, learning_rate: Any) -> None:
    """The weight lies between a sequence that takes the steps and that sequence's mean.

    On TensorFlow, Keras works the mean out from the sequence's new value where it needs the old one.
    """
    gradient, rate, count = (
        tf.cast(tf.convert_to_tensor(value), variable.dtype)
        for value in (gradient, learning_rate, optimizer.iterations + 1)
    )
    if optimizer.warmup_steps > 0:
        rate *= tf.minimum(count / optimizer.warmup_steps, 1)
    fast, velocity = (optimizer_slot(optimizer, slots, variable) for slots in ("_momentums", "_velocities"))
    weight, old_fast, old_velocity = (tf.convert_to_tensor(value) for value in (variable, fast, velocity))
    new_velocity = old_velocity + (tf.square(gradient) - old_velocity) * (1 - optimizer.beta_2)
    step = rate * gradient / (tf.sqrt(new_velocity / (1 - optimizer.beta_2**count)) + optimizer.epsilon)
    new_weight = weight + (old_fast - weight) / count - step * (1 - optimizer.beta_1 * (1 - 1 / count))
    for target, value in ((velocity, new_velocity), (fast, old_fast - step), (variable, new_weight)):
        optimizer.assign(target, value)


def _allow_absolute_steps() -> None:
    """Keras keeps Adafactor's rate below the inverse root of the step's number even without `relative_step`."""
    limited_step = keras.optimizers.Adafactor.update_step

    def update_step(optimizer: Any, gradient: Any, variable: Any, learning_rate: Any) -> None:
        if optimizer.relative_step:
            limited_step(optimizer, gradient, variable, learning_rate)
            return
        rate, count = (tf.cast(value, variable.dtype) for value in (learning_rate, optimizer.iterations + 1))
        limited, before = tf.minimum(rate, tf.math.rsqrt(count)), tf.convert_to_tensor(variable)
        limited_step(optimizer, gradient, variable, limited)
        optimizer.assign_add(variable, (variable - before) * tf.math.divide_no_nan(rate - limited, limited))

    keras.optimizers.Adafactor.update_step = update_step


def install() -> None:
    _after_construction(keras.layers.SimpleRNN, _keep_activity_regularizer)
    for layer_class in (keras.layers.ConvLSTM1D, keras.layers.ConvLSTM2D, keras.layers.ConvLSTM3D):
        _after_construction(layer_class, _freeze_cell)
    _after_construction(keras.layers.RandomColorJitter, _pass_data_format_on)
    _encode_whole_numbers()
    _allow_absolute_steps()
    keras.layers.RandomSaturation.transform_images = _saturate
    if hasattr(keras.optimizers, "ScheduleFreeAdamW"):
        keras.optimizers.ScheduleFreeAdamW.update_step = _schedule_free_step
