"""The state that a `stateful` recurrent layer carries from batch to batch.

Keras's own needs a fixed batch size, and is shared by training and inference. This has as many rows as the largest
batch so far, and each mode has its own, so that a validation can't change how training goes on.
"""

from typing import Any

import keras
import tensorflow as tf

from tensorhelm.base.errors import ModelError
from tensorhelm.graph.core.builder import NodeCall
from tensorhelm.graph.core.registry import op
from tensorhelm.graph.core.store import VariableStore
from tensorhelm.private.building import is_compiling_with_xla

_MODES = ("train", "evaluate", "predict")


def _mode(call: NodeCall) -> str:
    return "train" if call.context.updates_statistics else call.context.mode


def _variable(store: VariableStore, name: str, like: Any, mode: str) -> Any:
    """Those of all modes are made at once, since a mode's own build may come after a checkpoint is restored."""
    row, dtype = like.shape[1:], tf.float64 if like.dtype == tf.float64 else tf.float32
    for each in _MODES:
        if f"{name}/{each}" not in store.entries:
            shape = tf.TensorShape([None, *row])
            entry = store.create(
                f"{name}/{each}",
                lambda: tf.zeros([0, *row], dtype),
                trainable=False,
                saved=each == "train",
                shape=shape,
            )
            entry.state_of, entry.optional = each, True
    return store[f"{name}/{mode}"].variable


def _carry_state(call: NodeCall, layer: Any, name: str) -> None:
    context, zero_state, run = call.context, layer.get_initial_state, layer.inner_loop

    def variables(states: Any) -> list[tuple[Any, Any]]:
        if context.replica.context is not None:
            message = "A stateful layer can't be distributed, since each batch needs the state of the one before."
            raise ModelError("NOT_DISTRIBUTABLE", f"{message} Train without config.distribute.")
        if is_compiling_with_xla():
            message = "XLA can't compile a stateful layer, whose state grows with the batch."
            raise ModelError("UNSUPPORTED_VALUE", f"{message} Leave out config.xla.")
        flat = tf.nest.flatten(states)
        return [
            (state, _variable(context.store, f"{name}/state_{i}", state, _mode(call))) for i, state in enumerate(flat)
        ]

    def initial_state(batch_size: Any) -> Any:
        zeros = zero_state(batch_size)
        carried = [
            tf.ensure_shape(tf.concat([tf.cast(stored.read_value(), zero.dtype), zero], 0)[:batch_size], zero.shape)
            for zero, stored in variables(zeros)
        ]
        return tf.nest.pack_sequence_as(zeros, [tf.stop_gradient(state) for state in carried])

    def inner_loop(sequences: Any, initial_state: Any, mask: Any, training: bool = False) -> Any:
        last, outputs, states = run(sequences, initial_state, mask, training)
        flat = tf.nest.flatten(states)
        for state, (_, stored) in zip(flat, variables(zero_state(1)), strict=True):
            stored.assign(tf.concat([tf.cast(state, stored.dtype), stored.read_value()[tf.shape(state)[0] :]], 0))
        return last, outputs, states

    layer.get_initial_state, layer.inner_loop = initial_state, inner_loop


def make_stateful(call: NodeCall, layer: Any, name: str) -> None:
    """`layer` was made without `stateful`."""
    if not isinstance(layer, keras.layers.Bidirectional):
        return _carry_state(call, layer, name)
    # This keeps it from one kernel for both directions, which would pass the two layers by.
    layer.stateful = True
    _carry_state(call, layer.forward_layer, f"{name}/forward")
    _carry_state(call, layer.backward_layer, f"{name}/backward")


@op("resetState")
def reset_state(call: NodeCall) -> Any:
    prefix, modes = f"{call['name']}/", (_mode(call), "all")
    states = [e for e in call.context.store.entries.values() if e.name.startswith(prefix) and e.state_of in modes]
    if not states:
        message = f'The layer "{call.label}" has no state to reset. Make it with stateful: true, and call it first.'
        raise ModelError("INVALID_ARGUMENT", message)
    return tf.group([entry.variable.assign(entry.initial_value()) for entry in states])
