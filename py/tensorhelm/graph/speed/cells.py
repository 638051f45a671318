"""One step of each recurrent layer and its gradient, apart from the products with the weights."""

import dataclasses
from collections.abc import Callable
from typing import Any, ClassVar

import keras
import tensorflow as tf

from tensorhelm.graph.speed.gradients import Tensors

Activation = Callable[[Any], Any]

# Each derivative, from the activation's result.
_SLOPES: dict[Activation, Activation] = {
    keras.activations.tanh: lambda y: 1 - y * y,
    keras.activations.sigmoid: lambda y: y * (1 - y),
    keras.activations.relu: lambda y: tf.cast(y > 0, tf.float32),
    keras.activations.linear: tf.ones_like,
}


@dataclasses.dataclass(frozen=True)
class Cell:
    """That of SimpleRNN. The first state of any cell is its output."""

    activation: Activation
    gate: Activation

    states: ClassVar[int] = 1
    # How many values `advance` keeps, and how many products' gradients `go_back` gives.
    kept: ClassVar[int] = 1
    products: ClassVar[int] = 1

    def advance(self, from_input: Any, from_state: Any, states: Tensors) -> tuple[Tensors, Tensors]:
        """The new states, and what `go_back` needs beside the old ones."""
        output = self.activation(from_input + from_state)
        return [output], [output]

    def go_back(self, of_new: Tensors, kept: Tensors, states: Tensors) -> tuple[Tensors, Tensors]:
        """The gradients of the products, the input's first and the state's last, and the rest of the old states'."""
        return [of_new[0] * _SLOPES[self.activation](kept[0])], [0.0]


class Lstm(Cell):
    states, kept = 2, 4

    def advance(self, from_input: Any, from_state: Any, states: Tensors) -> tuple[Tensors, Tensors]:
        sums = tf.split(from_input + from_state, 4, 1)
        admit, keep, news, show = self.gate(sums[0]), self.gate(sums[1]), self.activation(sums[2]), self.gate(sums[3])
        carry = keep * states[1] + admit * news
        return [show * self.activation(carry), carry], [admit, keep, news, show]

    def go_back(self, of_new: Tensors, kept: Tensors, states: Tensors) -> tuple[Tensors, Tensors]:
        (admit, keep, news, show), slope, gate_slope = kept, _SLOPES[self.activation], _SLOPES[self.gate]
        shown = self.activation(keep * states[1] + admit * news)
        of_carry = of_new[1] + of_new[0] * show * slope(shown)
        of_sums = [
            of_carry * news * gate_slope(admit),
            of_carry * states[1] * gate_slope(keep),
            of_carry * admit * slope(news),
            of_new[0] * shown * gate_slope(show),
        ]
        return [tf.concat(of_sums, 1)], [0.0, of_carry * keep]


class Gru(Cell):
    kept, products = 4, 2

    def advance(self, from_input: Any, from_state: Any, states: Tensors) -> tuple[Tensors, Tensors]:
        x, h = tf.split(from_input, 3, 1), tf.split(from_state, 3, 1)
        keep, reset = self.gate(x[0] + h[0]), self.gate(x[1] + h[1])
        news = self.activation(x[2] + reset * h[2])
        return [keep * states[0] + (1 - keep) * news], [keep, reset, news, h[2]]

    def go_back(self, of_new: Tensors, kept: Tensors, states: Tensors) -> tuple[Tensors, Tensors]:
        (keep, reset, news, recalled), gate_slope = kept, _SLOPES[self.gate]
        of_news = of_new[0] * (1 - keep) * _SLOPES[self.activation](news)
        of_gates = [of_new[0] * (states[0] - news) * gate_slope(keep), of_news * recalled * gate_slope(reset)]
        return [tf.concat([*of_gates, last], 1) for last in (of_news, of_news * reset)], [of_new[0] * keep]


def cell_of(layer: Any) -> Cell | None:
    """None for a layer that needs Keras's own loop."""
    own = layer.cell
    activations = (own.activation, getattr(own, "recurrent_activation", own.activation))
    is_plain = not own.recurrent_dropout and getattr(own, "reset_after", True) and not layer.unroll
    kind = {keras.layers.LSTM: Lstm, keras.layers.GRU: Gru}.get(type(layer), Cell)
    return kind(*activations) if is_plain and all(each in _SLOPES for each in activations) else None
