"""Mends faults of Keras 3 for the whole process, so that loaded models and users' Python get the same results.

Each fix changes nothing where Keras is right, so it holds for whichever version an interpreter has.
"""

import functools
from typing import Any

import keras
import tensorflow as tf
from keras.src.backend.tensorflow.optimizer import TFOptimizer

from tensorhelm.private import keras_options
from tensorhelm.private.masks import mask_of, set_mask


def _pass_masks_on() -> None:
    """Keras 3.16 marks these layers as taking no mask, and so drops the one that each has computed."""
    always = property(lambda layer: True, lambda layer, value: None)
    for layer_class in (keras.layers.RNN, keras.layers.Bidirectional, keras.layers.TimeDistributed):
        layer_class.supports_masking = always
    keras.layers.Bidirectional.compute_mask = _bidirectional_mask


def _bidirectional_mask(layer: Any, inputs: Any, mask: Any) -> Any:
    """Keras's own fails on a stateful layer that returns its states. They come last, and need no entry."""
    mask = tf.nest.flatten(mask)[0] if layer.return_sequences else None
    return mask if layer.merge_mode else (mask, mask)


def _leave_masks_on_inputs() -> None:
    """Attention takes the masks off the very tensors that it is given, so a residual connection around it has none."""
    attend = keras.layers.MultiHeadAttention.call

    @functools.wraps(attend)
    def call(layer: Any, *args: Any, **kwargs: Any) -> Any:
        masks = [(value, mask_of(value)) for value in (*args, *kwargs.values()) if mask_of(value) is not None]
        result = attend(layer, *args, **kwargs)
        for value, mask in masks:
            set_mask(value, mask)
        return result

    keras.layers.MultiHeadAttention.call = call


def _adds_gradients_as_they_are(optimizer: Any) -> bool:
    is_clipped = optimizer.clipnorm or optimizer.global_clipnorm or optimizer.clipvalue
    is_changed = optimizer.momentum if type(optimizer) is keras.optimizers.SGD else True
    return not (is_changed or is_clipped or optimizer.loss_scale_factor)


def _sum_repeated_ids() -> None:
    """An embedding's gradient has a row for each use of an id, and Keras squares or clips them before their sum.

    Only plain SGD gains from the sparse form: the other optimizers pass over all of their state in any case.
    """
    apply = TFOptimizer.apply

    def apply_summed(optimizer: Any, grads: list[Any], trainable_variables: list[Any] | None = None) -> None:
        if not _adds_gradients_as_they_are(optimizer):
            grads = [tf.convert_to_tensor(g) if isinstance(g, tf.IndexedSlices) else g for g in grads]
        apply(optimizer, grads, trainable_variables)

    TFOptimizer.apply = apply_summed


def _logits_behind(probabilities: Any) -> Any:
    if tf.is_symbolic_tensor(probabilities) and probabilities.op.type == "Softmax":
        return probabilities.op.inputs[0]
    return getattr(probabilities, "_keras_logits", None)


def _smooth_labels_on_logits() -> None:
    """Keras takes the label's term from a softmax's logits, but clips the other classes, which lose their gradient."""
    clipped = keras.losses.SparseCategoricalCrossentropy.call

    def call(loss: Any, y_true: Any, y_pred: Any) -> Any:
        options, logits = loss._fn_kwargs, _logits_behind(y_pred)
        # With a class to ignore, Keras clips both terms alike.
        if logits is None or not options.get("label_smoothing") or options.get("ignore_class") is not None:
            return clipped(loss, y_true, y_pred)
        return loss.fn(y_true, logits, **options | {"from_logits": True})

    keras.losses.SparseCategoricalCrossentropy.call = call


def _avoid_empty_result(layer_class: Any) -> None:
    """Where a convolution has no steps to give, as for a text with no words, oneDNN's kernel gives garbage."""
    convolve = layer_class.call

    @functools.wraps(convolve)
    def call(layer: Any, inputs: Any) -> Any:
        if layer.data_format != "channels_last" or not tf.is_symbolic_tensor(inputs) or inputs.shape[1] is not None:
            return convolve(layer, inputs)
        span = (layer.kernel_size[0] - 1) * layer.dilation_rate[0] + 1 if layer.padding == "valid" else 1
        lacking = span - tf.shape(inputs)[1]
        # An input that is shorter still stays TensorFlow's error.
        is_empty = tf.cast((lacking > 0) & (lacking <= layer.strides[0]), tf.int32)
        padded = tf.pad(inputs, [[0, 0], [0, lacking * is_empty], [0, 0]])
        result = convolve(layer, tf.ensure_shape(padded, inputs.shape))
        return result[:, : tf.shape(result)[1] - is_empty]

    layer_class.call = call


def install() -> None:
    for layer_class in (keras.layers.Conv1D, keras.layers.SeparableConv1D, keras.layers.DepthwiseConv1D):
        _avoid_empty_result(layer_class)
    _pass_masks_on()
    _leave_masks_on_inputs()
    _sum_repeated_ids()
    _smooth_labels_on_logits()
    keras_options.install()
