"""Gradients as tensors, and gradients of the user's own."""

import contextlib
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import ModelError
from tensorhelm.graph.core.builder import NodeCall
from tensorhelm.graph.core.operands import to_dtype
from tensorhelm.graph.core.registry import op


def home_of(tensor: Any) -> Any:
    """A branch may ask for the gradient of a tensor from outside it. Only the graph that made that one can give it."""
    is_outer = tf.is_symbolic_tensor(tensor) and tensor.graph is not tf.compat.v1.get_default_graph()
    return tensor.graph.as_default() if is_outer else contextlib.nullcontext()


@op("gradients")
def gradients(call: NodeCall) -> Any:
    ys, xs, weights = [tf.convert_to_tensor(y) for y in call["ys"]], call["xs"], call.get("gradYs")
    if not ys or (weights is not None and len(weights) != len(ys)):
        raise ModelError("INVALID_ARGUMENT", 'tf.gradients needs one of "ys" or more, and as many "gradYs" if any.')
    with home_of(ys[0]):
        if weights is not None:
            weights = [tf.broadcast_to(to_dtype(w, y.dtype), tf.shape(y)) for w, y in zip(weights, ys, strict=True)]
        all_found = tf.gradients(ys, xs, weights)
    results = []
    for index, (x, found) in enumerate(zip(xs, all_found, strict=True)):
        if found is None and call.get("unconnectedGradients") != "zero":
            raise ModelError(
                "NO_GRADIENTS",
                f'tf.gradients: "ys" has no gradient for item {index} of "xs": they are not computed from it, or '
                "only through an argmax, a rounding or a cast to integers. Two calls of a layer share no values. "
                "If that is meant, pass { unconnectedGradients: 'zero' }.",
            )
        results.append(tf.zeros_like(x) if found is None else tf.convert_to_tensor(found))
    return results


_CUSTOM_GRADIENT = "TensorhelmCustomGradient"


@tf.RegisterGradient(_CUSTOM_GRADIENT)
def _run_backward(identity: Any, upstream: Any, *_: Any) -> list[Any]:
    return [None, *tf.nest.flatten(identity.backward(upstream))]


@op("customGradient")
def custom_gradient(call: NodeCall) -> Any:
    value, gradient, builder = tf.stop_gradient(call["value"]), call["gradient"], call.builder
    # By the time of the backward pass, a function that is called twice has other values in its nodes.
    forward = {index: builder.values[index] for index in builder.program.closure([call.index]) & builder.values.keys()}

    def backward(upstream: Any) -> Any:
        with builder.with_values(forward):
            return gradient(tf.convert_to_tensor(upstream))

    # tf.custom_gradient would register `backward`, and with it the whole model, for the life of the process.
    with tf.compat.v1.get_default_graph().gradient_override_map({"IdentityN": _CUSTOM_GRADIENT}):
        result, *_ = tf.identity_n([value, *map(tf.convert_to_tensor, call["inputs"])])
    result.op.backward = backward
    return result
