"""Recurrent layers with the masking of TensorFlow.js."""

from collections.abc import Callable
from typing import Any

import keras
import tensorflow as tf

_MERGES: dict[str | None, Callable[[Any, Any], list[Any]]] = {
    "concat": lambda ahead, back: [keras.ops.concatenate([ahead, back], -1)],
    "sum": lambda ahead, back: [ahead + back],
    "ave": lambda ahead, back: [(ahead + back) / 2],
    "mul": lambda ahead, back: [ahead * back],
    None: lambda ahead, back: [ahead, back],
}


class _GivenMask(keras.layers.Layer):
    """Uses the mask that it is given, and passes none on: `masks.py` decides which layer gets which."""

    def compute_mask(self, inputs: Any, mask: Any = None) -> None:
        return None

    def inner_loop(self, sequences: Any, initial_state: Any, mask: Any, training: bool = False) -> Any:
        last, outputs, states = super().inner_loop(sequences, initial_state, mask, training)
        if mask is None:
            return last, outputs, states
        # Until the first real step, the output is the initial state. Keras gives zeros.
        first = tf.nest.flatten(initial_state[-1] if hasattr(self.cell, "cells") else initial_state)[0]
        seen = tf.cumsum(tf.cast(tf.reverse(mask, [1]) if self.go_backwards else mask, tf.int32), 1)[..., None] > 0
        outputs = tf.where(seen, outputs, first[:, None]) if self.return_sequences else outputs
        return tf.where(seen[:, -1], last, first), outputs, states


def with_given_mask(kind: str) -> Any:
    return type(kind, (_GivenMask, getattr(keras.layers, kind)), {})


class Bidirectional(keras.layers.Layer):
    """Keras's own makes its layers anew from their settings, and zeroes the outputs of masked steps."""

    def __init__(self, forward_layer: Any, backward_layer: Any, merge_mode: str | None, **options: Any) -> None:
        super().__init__(**options)
        self.forward_layer, self.backward_layer, self._merge = forward_layer, backward_layer, _MERGES[merge_mode]

    def build(self, sequences_shape: Any, initial_state_shape: Any = None) -> None:
        self.forward_layer.build(sequences_shape)
        self.backward_layer.build(sequences_shape)

    def compute_mask(self, inputs: Any, mask: Any = None) -> None:
        return None

    def call(self, sequences: Any, initial_state: Any = None, mask: Any = None, training: Any = None) -> Any:
        half = len(initial_state or ()) // 2
        states = (initial_state[:half], initial_state[half:]) if half else (None, None)
        ahead, back = (
            tf.nest.flatten(layer(sequences, initial_state=state, mask=mask, training=training))
            for layer, state in zip((self.forward_layer, self.backward_layer), states, strict=True)
        )
        aligned = keras.ops.flip(back[0], 1) if self.forward_layer.return_sequences else back[0]
        results = [*self._merge(ahead[0], aligned), *ahead[1:], *back[1:]]
        return results if len(results) > 1 else results[0]
