"""Has Keras's layers take their quick forms, where a plan allows it and they compute the same."""

import contextlib
import functools
import math
import threading
from collections.abc import Callable, Iterator
from typing import Any

import keras
import tensorflow as tf

from tensorhelm.graph.speed import recurrent
from tensorhelm.graph.speed.attention import attend, normalize_rows
from tensorhelm.graph.speed.cells import cell_of
from tensorhelm.graph.speed.convolution import add_bias, before_bias_and_relu, normalize_batch
from tensorhelm.graph.speed.plan import Plan
from tensorhelm.private.building import plain_attention_scale

layers = keras.layers
FUSED = (layers.Dense, layers.LayerNormalization, layers.MultiHeadAttention, layers.Conv2D)
LOOPING = (layers.LSTM, layers.GRU, layers.SimpleRNN)
_thread = threading.local()


@contextlib.contextmanager
def following(plan: Plan, is_differentiated: bool) -> Iterator[None]:
    """For the layers that this thread calls inside."""
    previous = dict(vars(_thread))
    _thread.plan, _thread.is_differentiated = plan, is_differentiated
    try:
        yield
    finally:
        vars(_thread).clear()
        vars(_thread).update(previous)


def _replaces(name: str, *classes: Any) -> Callable[[Callable[..., Any]], None]:
    """The function takes the method's arguments, and gives None to leave the call to Keras."""

    def wrap(quick: Callable[..., Any], own: Callable[..., Any]) -> Callable[..., Any]:
        @functools.wraps(own)
        def method(layer: Any, *arguments: Any, **options: Any) -> Any:
            is_allowed = getattr(_thread, "plan", Plan()).rewrites_layers and type(layer) in classes
            result = quick(layer, *arguments, **options) if is_allowed and layer.compute_dtype == "float32" else None
            return own(layer, *arguments, **options) if result is None else result

        return method

    def install(quick: Callable[..., Any]) -> None:
        for layer_class in classes:
            setattr(layer_class, name, wrap(quick, getattr(layer_class, name)))

    return install


def _has_fixed_end(x: Any, axes: int) -> bool:
    is_plain = isinstance(x, tf.Tensor) and x.dtype == tf.float32 and (x.shape.rank or 0) > axes
    return bool(is_plain and x.shape[-axes:].num_elements())


def _on_rows(function: Callable[[Any], Any], x: Any, axes: int, end: list[int]) -> Any:
    """Calls `function` on a matrix with the last `axes` as its columns, and gives those the shape `end`."""
    if x.shape.rank == 2 and len(end) == 1:
        return function(x)
    rows, start = function(tf.reshape(x, [-1, x.shape[-axes:].num_elements()])), x.shape[:-axes].as_list()
    if start.count(None) <= 1 and 0 not in start:
        return tf.reshape(rows, [-1 if size is None else size for size in start] + end)
    return tf.ensure_shape(tf.reshape(rows, tf.concat([tf.shape(x)[:-axes], end], 0)), start + end)


def _shaped(weight: Any, shape: list[int]) -> Any:
    return tf.convert_to_tensor(weight) if list(weight.shape) == shape else tf.reshape(weight, shape)


def _project(layer: Any, x: Any, axes: int) -> Any:
    """TensorFlow fuses a product, a BiasAdd and a Relu of matrices. Keras adds by broadcasting, on any rank."""
    end, is_relu = list(layer.kernel.shape[axes:]), layer.activation is keras.activations.relu

    def project(rows: Any) -> Any:
        result = tf.matmul(rows, _shaped(layer.kernel, [rows.shape[1], math.prod(end)]))
        if layer.bias is not None:
            result = tf.nn.bias_add(result, _shaped(layer.bias, [math.prod(end)]))
        return tf.nn.relu(result) if is_relu else result

    result = _on_rows(project, x, axes, end)
    return result if is_relu else layer.activation(result)


@_replaces("call", layers.Dense)
def _dense(layer: Any, inputs: Any, training: Any = None) -> Any:
    return _project(layer, inputs, 1) if _has_fixed_end(inputs, 1) else None


@_replaces("call", layers.EinsumDense)
def _einsum_dense(layer: Any, inputs: Any, training: Any = None) -> Any:
    """Only the two equations of attention's projections."""
    axes = {"abc,cde->abde": 1, "abcd,cde->abe": 2}.get(layer.equation)
    if axes is None or not _has_fixed_end(inputs, axes):
        return None
    has_whole_bias = layer.bias is None or tuple(layer.bias.shape) == tuple(layer.kernel.shape[axes:])
    return _project(layer, inputs, axes) if has_whole_bias else None


@_replaces("call", layers.Conv2D)
def _convolution(layer: Any, inputs: Any) -> Any:
    if not (_thread.is_differentiated and layer.use_bias and layer.data_format == "channels_last"):
        return None
    return layer.activation(add_bias(layer.convolution_op(inputs, layer.kernel), tf.convert_to_tensor(layer.bias)))


@_replaces("call", layers.MaxPooling2D)
def _max_pooling(layer: Any, inputs: Any) -> Any:
    """A bias and a ReLU leave the largest value the largest, so they can come after, where there are fewer values."""
    found = before_bias_and_relu(inputs) if layer.data_format == "channels_last" else None
    return None if found is None else tf.nn.relu(add_bias(layer.call(found[0]), found[1]))


@_replaces("call", layers.BatchNormalization)
def _batch_normalization(layer: Any, inputs: Any, training: Any = None, mask: Any = None) -> Any:
    """Only on images. On a matrix, the fused op is slower."""
    is_plain = layer.center and layer.scale and not (layer.synchronized or getattr(layer, "renorm", False))
    if not (training and layer.trainable and is_plain and mask is None and _has_fixed_end(inputs, 1)):
        return None
    if not _thread.is_differentiated or inputs.shape.rank != 4 or layer.axis not in (-1, 3):
        return None
    gamma, beta = map(tf.convert_to_tensor, (layer.gamma, layer.beta))
    result, *moments = normalize_batch(inputs, gamma, beta, float(layer.epsilon))
    for moving, moment in zip((layer.moving_mean, layer.moving_variance), moments, strict=True):
        moving.assign(moving * layer.momentum + moment * (1 - layer.momentum))
    return result


@_replaces("call", layers.LayerNormalization)
def _layer_normalization(layer: Any, inputs: Any) -> Any:
    if not _has_fixed_end(inputs, 1) or layer.rms_scaling or not (layer.center and layer.scale):
        return None
    if tf.nest.flatten(layer.axis) not in ([-1], [inputs.shape.rank - 1]):
        return None
    others = [tf.convert_to_tensor(each, tf.float32) for each in (layer.gamma, layer.beta, float(layer.epsilon))]
    return _on_rows(lambda rows: normalize_rows(rows, *others)[0], inputs, 1, [inputs.shape[-1]])


@_replaces("_compute_attention", layers.MultiHeadAttention)
def _attention(
    layer: Any, query: Any, key: Any, value: Any, mask: Any, training: Any, gives_scores: bool = True, **causal: bool
) -> Any:
    scale = plain_attention_scale(layer)
    if scale is None or gives_scores or query.shape.rank != 4 or (mask is not None and causal):
        return None
    if causal:
        mask = tf.range(tf.shape(query)[1])[:, None] >= tf.range(tf.shape(key)[1])
    while mask is not None and mask.shape.rank < 4:
        mask = tf.expand_dims(tf.cast(mask, tf.bool), -3)
    return attend(query * scale, key, value, mask if mask is None else tf.cast(mask, tf.bool)), None


@_replaces("inner_loop", *LOOPING)
def _recurrent(layer: Any, sequences: Any, initial_state: Any, mask: Any, training: bool = False) -> Any:
    cell = cell_of(layer) if _thread.plan.compiles_loops and _has_fixed_end(sequences, 1) else None
    if cell is None:
        return None
    if training and layer.cell.dropout:
        sequences *= layer.cell.get_dropout_mask(sequences[:, 0])[:, None]
    mask = mask[0] if tf.nest.is_nested(mask) else mask
    return recurrent.run(
        layer,
        cell,
        sequences,
        tf.nest.flatten(initial_state),
        mask,
        _thread.is_differentiated,
        1 + _thread.plan.halves_loops,
    )
