"""Chooses between cuDNN's kernel and Keras's loop for an LSTM or a GRU, and makes the kernel follow any mask."""

from collections.abc import Callable
from typing import Any

import keras
import tensorflow as tf

from tensorhelm.devices.gpu.checks import unchecked
from tensorhelm.devices.gpu.target import current_target
from tensorhelm.private.building import is_compiling_with_xla
from tensorhelm.private.gpu_hooks import choose_loops_with, has_cudnn_form

# The last output, all outputs and the states.
Results = tuple[Any, Any, list[Any]]


def _can_run_cudnn(layer: Any) -> bool:
    target = current_target()
    if target is None or not target.allows_cudnn or is_compiling_with_xla():
        return False
    # An op shows the device that the user has chosen for this part of the graph.
    return layer.compute_dtype != "bfloat16" and "CPU" not in tf.no_op().device


def _with_any_mask(layer: Any, run: Callable[[Any, Any], Results], sequences: Any, states: Any, mask: Any) -> Results:
    """cuDNN takes only sequences that have a step and are padded on the right, and gives zeros for the padding.

    So each row's steps are moved to its front, and the outputs are then put where Keras's loop has them.
    """
    width = tf.shape(sequences)[1]
    mask = tf.reshape(tf.cast(mask, tf.bool), tf.shape(sequences)[:2])
    order = tf.argsort(tf.cast(~mask, tf.float32), axis=1, stable=True)
    counts = tf.reduce_sum(tf.cast(mask, tf.int32), 1)
    lengths = tf.maximum(counts, 1)
    is_kept = tf.sequence_mask(counts, width)
    packed = tf.where(is_kept[..., None], tf.gather(sequences, order, batch_dims=1), tf.zeros([], sequences.dtype))
    last, outputs, ends = run(packed, tf.sequence_mask(lengths, width))

    zero, has_steps = tf.zeros([], last.dtype), counts[:, None] > 0
    ends = [tf.where(has_steps, end, start) for end, start in zip(ends, tf.nest.flatten(states), strict=True)]
    # A layer that goes backwards gives its outputs in the order in which it took the steps, with the padding first.
    taken, offsets = (mask[:, ::-1], (width - lengths)[:, None]) if layer.go_backwards else (mask, 0)
    seen = tf.cumsum(tf.cast(taken, tf.int32), 1)
    has_output = taken if layer.zero_output_for_mask else seen > 0
    last = tf.where(has_output[:, -1:], last, zero)
    if not layer.return_sequences:
        return last, last[:, None], ends
    outputs = tf.where(has_output[..., None], tf.gather(outputs, offsets + tf.maximum(seen - 1, 0), batch_dims=1), zero)
    return last, tf.ensure_shape(outputs, [*sequences.shape[:2], layer.units]), ends


def _chosen_loop(
    own_loop: Callable[..., Results], layer: Any, sequences: Any, initial_state: Any, mask: Any, training: bool = False
) -> Any:
    if layer.use_cudnn is False or not has_cudnn_form(layer):
        # Keras refuses `use_cudnn=True` here. Elsewhere that must not tie a model to one kind of machine.
        return own_loop(layer, sequences, initial_state, mask, training)
    mask = mask[0] if tf.nest.is_nested(mask) else mask
    if not _can_run_cudnn(layer):
        return keras.layers.RNN.inner_loop(layer, sequences, initial_state, mask, training)

    def run(steps: Any, padding: Any) -> Results:
        return own_loop(layer, steps, initial_state, padding, training)

    with unchecked():
        return run(sequences, None) if mask is None else _with_any_mask(layer, run, sequences, initial_state, mask)


def install() -> None:
    choose_loops_with(_chosen_loop)
