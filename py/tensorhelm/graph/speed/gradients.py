"""Gives ops a gradient that is written by hand. `tf.custom_gradient` would keep their graph alive for ever."""

import itertools
from collections.abc import Callable, Sequence
from typing import Any

import tensorflow as tf

Tensors = Sequence[Any]
# Gets the inputs, and gives the results and whatever else `Backward` needs.
Forward = Callable[..., tuple[Tensors, Tensors]]
# Gets the results' gradients, the inputs and those other values. Gives a gradient or None for each input.
Backward = Callable[[Tensors, Tensors, Tensors], Tensors]

_numbers = itertools.count()


def with_gradient(forward: Forward, backward: Backward, results: int, inputs: int) -> Callable[..., list[Any]]:
    """Call it once for each pair of functions, since TensorFlow keeps what it registers."""
    name = f"TensorhelmByHand{next(_numbers)}"

    @tf.RegisterGradient(name)
    def gradient(op: Any, *upstream: Any) -> list[Any]:
        given, kept = op.inputs[results : results + inputs], op.inputs[results + inputs :]
        found = backward([tf.convert_to_tensor(each) for each in upstream[:results]], given, kept)
        return [*[None] * results, *found, *[None] * len(kept)]

    def call(*values: Any) -> list[Any]:
        # One op passes everything on, and has the gradient in the place of its own.
        computed, kept = forward(*map(tf.stop_gradient, values))
        with tf.compat.v1.get_default_graph().gradient_override_map({"IdentityN": name}):
            return list(tf.identity_n([*computed, *values, *kept])[:results])

    return call
