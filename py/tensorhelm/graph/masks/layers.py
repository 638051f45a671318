"""Calls a layer on masked inputs. Keras ignores the mask in many layers, and drops it after others."""

import contextlib
import functools
import inspect
import re
from collections.abc import Callable
from typing import Any

import keras
import tensorflow as tf

from tensorhelm.graph.masks import windows
from tensorhelm.graph.masks.tensors import fill_padding, fits, intersect, masks_among, spread, with_mask
from tensorhelm.private.masks import LayerCaller, mask_of, set_mask
from tensorhelm.private.patching import assigned

layers = keras.layers
Call = Callable[..., Any]

_MERGING = (
    *(layers.Add, layers.Subtract, layers.Multiply, layers.Average),
    *(layers.Maximum, layers.Minimum, layers.Concatenate),
)
_ATTENTION = (layers.MultiHeadAttention, layers.GroupQueryAttention)
_RECURRENT = (layers.RNN, layers.Bidirectional)
_CELLS = (layers.SimpleRNNCell, layers.GRUCell, layers.LSTMCell, layers.StackedRNNCells)
_GLOBAL_POOLS = (layers.GlobalAveragePooling1D, layers.GlobalMaxPooling1D)
_OVER_AXES = (layers.LayerNormalization, layers.RMSNormalization, layers.UnitNormalization)
# They treat each number by itself, so the mask may have all of the input's axes.
_ELEMENTWISE = (layers.Dropout, layers.Activation, layers.Identity, layers.ReLU, layers.Embedding, layers.Masking)
# They may rightly give no mask: each takes it into account, and sums the sequence up.
_CONSUMING = (*_RECURRENT, *_ATTENTION, *_GLOBAL_POOLS, layers.Attention, layers.Softmax)


def _covers_steps(axes: Any, x: Any, mask: Any) -> bool:
    return any(axis % x.shape.rank < mask.shape.rank for axis in tf.nest.flatten(axes))


def _global_pool(layer: Any, call: Call, x: Any, mask: Any) -> Any:
    """A sequence that is all padding gives zeros."""
    if isinstance(layer, layers.GlobalMaxPooling1D):
        pooled = call(fill_padding(x, mask, x.dtype.min))
    else:
        is_empty = ~tf.reduce_any(mask, 1, keepdims=True)
        pooled = call(tf.identity(x), mask=mask | is_empty)
    return fill_padding(pooled, tf.reduce_any(mask, 1))


def _group_normalization(layer: Any, call: Call, x: Any, mask: Any) -> Any:
    dtype = call(tf.identity(x)).dtype
    groups = tf.reshape(tf.cast(x, tf.float32), [*tf.unstack(tf.shape(mask)), layer.groups, x.shape[2] // layer.groups])
    count = tf.maximum(tf.reduce_sum(tf.cast(spread(mask, 4), tf.float32), 1, True), 1) * groups.shape[3]

    def mean(values: Any) -> Any:
        return tf.reduce_sum(fill_padding(values, mask), [1, 3], True) / count

    centred = groups - mean(groups)
    result = tf.reshape(centred * tf.math.rsqrt(mean(tf.square(centred)) + layer.epsilon), tf.shape(x))
    result = result * (layer.gamma if layer.scale else 1) + (layer.beta if layer.center else 0)
    return with_mask(tf.cast(tf.ensure_shape(result, x.shape), dtype), mask)


def _keeps_steps(layer: Any, x: Any, mask: Any) -> bool:
    """Whether a layer that Keras gives no mask treats each step by itself."""
    if isinstance(layer, layers.EinsumDense):
        source, kernel, result = re.split(",|->", layer.equation)
        steps = source[: mask.shape.rank]
        return result.startswith(steps) and not set(steps) & set(kernel)
    return isinstance(layer, (layers.Embedding, *_OVER_AXES))


def _call_single(layer: Any, call: Call, x: Any, mask: Any) -> Any:
    """For a layer with one input. Where the mask can't be followed, the result has none."""
    is_sequence = mask.shape.rank == 2 and x.shape.rank == 3
    bare = tf.identity(x)
    if isinstance(layer, layers.Softmax):
        # Keras would line the mask up with the last axes.
        result = call(bare, mask=spread(mask, x.shape.rank)) if _covers_steps(layer.axis, x, mask) else call(bare)
        set_mask(result, mask)
        return result
    if mask.shape.rank == x.shape.rank and not isinstance(layer, _ELEMENTWISE):
        return call(bare)
    if is_sequence and windows.slides_over_steps(layer):
        return windows.slide(layer, call, x, mask)
    if is_sequence and isinstance(layer, _GLOBAL_POOLS) and layer.data_format == "channels_last":
        return _global_pool(layer, call, x, mask)
    if isinstance(layer, layers.GroupNormalization):
        return _group_normalization(layer, call, x, mask) if is_sequence and layer.axis in (-1, 2) else call(bare)
    if is_sequence and isinstance(layer, layers.UpSampling1D):
        return with_mask(call(bare), tf.repeat(mask, layer.size, 1))
    if isinstance(layer, layers.BatchNormalization) and mask.shape.rank < x.shape.rank - 1:
        return with_mask(call(bare, mask=tf.broadcast_to(spread(mask, x.shape.rank - 1), tf.shape(x)[:-1])), mask)
    if isinstance(layer, _OVER_AXES) and _covers_steps(layer.axis, x, mask):
        return call(bare)
    if not layer.supports_masking:
        return with_mask(call(bare), mask) if _keeps_steps(layer, x, mask) else call(bare)
    # Keras passes a mask by itself only to a call with one tensor, so not beside an initial state.
    takes_mask = "mask" in inspect.signature(layer.call).parameters
    result = call(x, mask=mask) if takes_mask else call(x)
    if isinstance(layer, layers.RNN) and layer.go_backwards and layer.return_sequences:
        set_mask(tf.nest.flatten(result)[0], tf.reverse(mask, [1]))
    return result


def _merge(layer: Any, call: Call, inputs: list[Any]) -> Any:
    """Where only some inputs have a mask, as with words and their positions, Keras loses it."""
    masks = masks_among(inputs)
    is_along_steps = isinstance(layer, layers.Concatenate) and _covers_steps(layer.axis, inputs[0], masks[0])
    if len(masks) == len(inputs) or is_along_steps:
        return call(inputs)
    result = call([tf.identity(each) for each in inputs])
    return with_mask(result, intersect(masks)) if all(fits(mask, result) for mask in masks) else result


def _penalizing(layer: Any, change: Callable[[Call, Any], Any]) -> contextlib.AbstractContextManager[None]:
    """Inside, the penalty on a layer's output is `change` of its activity regularizer and that output."""
    regularizer = layer.activity_regularizer
    return assigned(layer, activity_regularizer=regularizer and functools.partial(change, regularizer))


def call_on_each_step(inner: Any, caller: LayerCaller) -> Call:
    """A `call` for TimeDistributed that makes one batch of all steps.

    Keras's calls the inner layer step by step, which gives batch normalization the statistics of a single step.
    """

    def call(inputs: Any, training: bool | None = None, mask: Any = None) -> Any:
        def merged(value: Any) -> Any:
            joined = tf.reshape(value, tf.concat([[tf.reduce_prod(tf.shape(value)[:2])], tf.shape(value)[2:]], 0))
            return tf.ensure_shape(joined, [None, *value.shape[2:]])

        x = merged(inputs)
        if mask is not None and (mask.shape.rank > 2 or isinstance(inner, layers.BatchNormalization)):
            set_mask(x, merged(mask))

        def for_each_example(regularizer: Call, output: Any) -> Any:
            # Keras divides by the rows, which here are the steps of all examples.
            real = fill_padding(output, merged(mask)) if mask is not None and mask.shape.rank == 2 else output
            return regularizer(real) * tf.cast(tf.shape(inputs)[1], real.dtype)

        with _penalizing(inner, for_each_example):
            y = caller(inner, inner, [x], {"training": training})
        result = tf.reshape(y, tf.concat([tf.shape(inputs)[:2], tf.shape(y)[1:]], 0))
        result = tf.ensure_shape(result, [*inputs.shape[:2], *y.shape[1:]])
        if mask is not None and mask.shape.rank > 2 and mask_of(y) is None:
            # A step that the inner layer has summed up is padding if all of it was.
            set_mask(result, tf.reduce_any(mask, list(range(2, mask.shape.rank))))
        return result

    return call


def _step(result: Any, before: Any, mask: Any) -> Any:
    """What a cell gives for one step. A row of padding keeps its states, as it would in a recurrent layer."""
    output, states = result
    pairs = zip(tf.nest.flatten(states), tf.nest.flatten(before), strict=True)
    kept = [tf.where(spread(mask, 2), new, tf.cast(old, new.dtype)) for new, old in pairs]
    return with_mask(output, mask), tf.nest.pack_sequence_as(states, kept)


def _call_masked(layer: Any, call: Call, args: list[Any], kwargs: dict[str, Any]) -> Any:
    if isinstance(layer, _ATTENTION) and args:
        # Keras reads the query's mask from the tensor alone.
        query = args[0] if kwargs.get("query_mask") is None else with_mask(args[0], kwargs["query_mask"])
        return call(query, *args[1:], **kwargs)
    if len(args) == 1 and isinstance(layer, _MERGING) and masks_among(args):
        return _merge(layer, lambda inputs: call(inputs, **kwargs), list(args[0]))
    x, given = args[0] if args else None, kwargs.get("mask")
    mask = mask_of(x) if given is None else given
    # A softmax's own mask is one of elements, and lines up with the last axes.
    is_own = given is not None and isinstance(layer, layers.Softmax)
    if is_own or not tf.is_tensor(mask) or not fits(mask, x):
        return call(*args, **kwargs)
    if isinstance(layer, _CELLS) and mask.shape.rank == 1 and len(args) == 2:
        return _step(call(tf.identity(x), args[1], **kwargs), args[1], mask)
    others = {name: value for name, value in kwargs.items() if name != "mask"}
    return _call_single(layer, lambda x, **more: call(x, *args[1:], **others, **more), x, tf.cast(mask, tf.bool))


def following_masks(on_drop: Callable[[Any], None]) -> LayerCaller:
    """`on_drop` is told of each layer that has no way to leave the padding out."""

    def call_layer(layer: Any, call: Call, args: list[Any], kwargs: dict[str, Any]) -> Any:
        masks = masks_among(args)

        def on_real_steps(regularizer: Call, output: Any) -> Any:
            has_steps = masks and getattr(layer, "return_sequences", True) and output.shape.rank > masks[0].shape.rank
            return regularizer(fill_padding(output, masks[0]) if has_steps and fits(masks[0], output) else output)

        with _penalizing(layer, on_real_steps):
            result = _call_masked(layer, call, args, kwargs)
        if masks and not masks_among(result) and not isinstance(layer, _CONSUMING):
            on_drop(layer)
        return result

    return call_layer
