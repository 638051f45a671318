"""Has Keras's layers take their quick forms, where a plan allows it and they compute the same."""

import contextlib
import functools
import math
import threading
from typing import Any

import keras
import tensorflow as tf

from tensorhelm.graph.speed import recurrent
from tensorhelm.graph.speed.attention import attend
from tensorhelm.graph.speed.cells import cell_of
from tensorhelm.graph.speed.plan import Plan
from tensorhelm.private import quick_forms
from tensorhelm.private.building import attention_dropout, plain_attention_scale
from tensorhelm.private.patching import assigned

layers = keras.layers
LOOPING = (layers.LSTM, layers.GRU, layers.SimpleRNN)
_thread = threading.local()


def following(plan: Plan, is_differentiated: bool) -> contextlib.AbstractContextManager[None]:
    """For the layers that this thread calls inside."""
    return assigned(_thread, plan=plan, is_differentiated=is_differentiated)


def _is_allowed(layer: Any) -> bool:
    plan = getattr(_thread, "plan", None)
    return bool(plan and plan.rewrites_layers and layer.compute_dtype == "float32")


def _has_fixed_end(x: Any, axes: int) -> bool:
    is_plain = isinstance(x, tf.Tensor) and x.dtype == tf.float32 and (x.shape.rank or 0) > axes
    return bool(is_plain and x.shape[-axes:].num_elements())


def _affine(layer: Any, inputs: Any, axes: int) -> Any:
    """Over the inputs' last `axes`, as one product of matrices, which TensorFlow fuses with its bias."""
    start, end = inputs.shape[:-axes].as_list(), list(layer.kernel.shape[axes:])
    if layer.bias is not None and list(layer.bias.shape) != end:
        return None
    width = inputs.shape[-axes:].num_elements()
    rows = tf.matmul(tf.reshape(inputs, [-1, width]), tf.reshape(layer.kernel, [width, math.prod(end)]))
    if layer.bias is not None:
        rows = tf.nn.bias_add(rows, tf.reshape(layer.bias, [-1]))
    result = tf.reshape(rows, tf.concat([tf.shape(inputs)[:-axes], end], 0))
    return layer.activation(tf.ensure_shape(result, start + end))


def _dense(layer: Any, inputs: Any, training: Any = None) -> Any:
    """On sequences and images, where Keras takes the kernel's gradient for each example and then sums."""
    return _affine(layer, inputs, 1) if _has_fixed_end(inputs, 1) and inputs.shape.rank > 2 else None


def _projection(layer: Any, inputs: Any, training: Any = None) -> Any:
    """Attention's two equations."""
    axes = {"abc,cde->abde": 1, "abcd,cde->abe": 2}.get(layer.equation)
    return _affine(layer, inputs, axes) if axes and _has_fixed_end(inputs, axes) else None


def _batch_normalization(layer: Any, inputs: Any, training: Any = None, mask: Any = None) -> Any:
    """Only on images. On a matrix, the fused op is slower."""
    is_plain = layer.center and layer.scale and not (layer.synchronized or getattr(layer, "renorm", False))
    if not (training and layer.trainable and is_plain and mask is None and _has_fixed_end(inputs, 1)):
        return None
    if not _thread.is_differentiated or inputs.shape.rank != 4 or layer.axis not in (-1, 3):
        return None
    gamma, beta = map(tf.convert_to_tensor, (layer.gamma, layer.beta))
    nothing = tf.zeros([0])
    result, mean, variance, *_ = tf.raw_ops.FusedBatchNormV3(
        x=inputs, scale=gamma, offset=beta, mean=nothing, variance=nothing, epsilon=float(layer.epsilon)
    )
    # The op divides by one less than the count, and Keras by the count.
    count = tf.cast(tf.size(inputs, tf.int64) // inputs.shape[-1], tf.float32)
    variance *= tf.maximum(count - 1, 1) / count
    for moving, moment in ((layer.moving_mean, mean), (layer.moving_variance, variance)):
        moving.assign(moving * layer.momentum + moment * (1 - layer.momentum))
    return result


def _attention(
    layer: Any, query: Any, key: Any, value: Any, mask: Any, training: Any, gives_scores: bool = True, **causal: bool
) -> Any:
    scale = plain_attention_scale(layer)
    if scale is None or gives_scores or query.shape.rank != 4 or (mask is not None and causal):
        return None
    if causal:
        mask = tf.range(tf.shape(query)[1])[:, None] >= tf.range(tf.shape(key)[1])
    mask = mask if mask is None else tf.cast(mask, tf.bool)
    while mask is not None and mask.shape.rank < 4:
        mask = tf.expand_dims(mask, -3)
    drop = functools.partial(attention_dropout(layer), training=True) if training and layer.dropout else None
    result = attend(
        query * scale, key, value, mask, drop, _thread.plan.compiles_attention and _thread.is_differentiated
    )
    if layer.dropout and mask is not None and not causal:
        # Where every key is masked, Keras gives the mean of the values, but zeros if the layer has dropout.
        has_keys = tf.transpose(tf.reduce_any(mask, -1, True), [0, 2, 1, 3])
        result = tf.ensure_shape(result * tf.cast(has_keys, tf.float32), result.shape)
    return result, None


def _recurrent(layer: Any, sequences: Any, initial_state: Any, mask: Any, training: bool = False) -> Any:
    cell = cell_of(layer) if _thread.plan.compiles_loops and _has_fixed_end(sequences, 1) else None
    if cell is None:
        return None
    if training and layer.cell.dropout:
        sequences *= layer.cell.get_dropout_mask(sequences[:, 0])[:, None]
    mask = mask[0] if tf.nest.is_nested(mask) else mask
    return recurrent.run(layer, cell, sequences, tf.nest.flatten(initial_state), mask, _thread.is_differentiated)


_FORMS: dict[Any, Any] = {
    layers.Dense: _dense,
    layers.EinsumDense: _projection,
    layers.BatchNormalization: _batch_normalization,
    layers.MultiHeadAttention: _attention,
    **dict.fromkeys(LOOPING, _recurrent),
}
for _layer_class, _form in _FORMS.items():
    quick_forms.install(_layer_class, _form, _is_allowed)
