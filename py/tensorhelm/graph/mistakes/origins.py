"""Tells from a graph's ops whether a tensor holds probabilities or logits. In doubt it says nothing."""

from typing import Any, Literal, NamedTuple

import tensorflow as tf

from tensorhelm.private.graphs import called_graph

MAX_DEPTH = 100

_COPYING = {"Identity", "Cast", "StopGradient", "EnsureShape", "CheckNumerics"}
# They move, choose or average the values of their first input.
_REARRANGING = {
    "Reshape", "Squeeze", "ExpandDims", "Transpose",
    "StridedSlice", "Slice", "GatherV2", "GatherNd", "Unpack", "Tile", "ReverseV2", "Mean", "Max",
    "AvgPool", "MaxPool", "ResizeBilinear", "ResizeNearestNeighbor",
}  # fmt: skip
_CLIPPING = {"Maximum", "Minimum", "ClipByValue"}
_PRODUCTS = {"MatMul", "BatchMatMulV2", "Einsum", "Conv2D", "Conv3D", "DepthwiseConv2dNative"}
# Activations that leave logits outside 0 to 1.
_UNBOUNDED = {"Relu", "LeakyRelu", "Elu", "Selu"}
# A constant up to this size only keeps a logarithm finite.
_GUARD = 0.01


class Origin(NamedTuple):
    kind: Literal["softmax", "sigmoid", "logits", "tanh", "weight"]
    op: Any
    is_rearranged: bool = False

    @property
    def is_probability(self) -> bool:
        return self.kind in ("softmax", "sigmoid")


_SOURCES: dict[str, Any] = {
    "Softmax": "softmax",
    "Sigmoid": "sigmoid",
    "LogSoftmax": "logits",
    "BiasAdd": "logits",
    "ReadVariableOp": "weight",
}


def _is_fixed_scalar(tensor: Any) -> bool:
    return tensor.shape.rank == 0 and tf.get_static_value(tensor) is not None


class Origins:
    """Remembers what it has found, so that asking about every tensor of a graph takes one walk."""

    def __init__(self) -> None:
        self._known: dict[tuple[Any, tuple[Any, ...]], Origin | None] = {}

    def of(self, tensor: Any, calls: tuple[Any, ...] = (), depth: int = 0) -> Origin | None:
        """`calls` are the ops through which the walk has entered functions."""
        if not tf.is_symbolic_tensor(tensor) or not tensor.dtype.is_floating or depth > MAX_DEPTH:
            return None
        key = (tensor.ref(), calls)
        if key not in self._known:
            self._known[key] = self._find(tensor, calls, depth + 1)
        return self._known[key]

    def _find(self, tensor: Any, calls: tuple[Any, ...], depth: int) -> Origin | None:
        op = tensor.op

        def before(tensor: Any) -> Origin | None:
            return self.of(tensor, calls, depth)

        if op.type in _SOURCES:
            return Origin(_SOURCES[op.type], op)
        if op.type in _COPYING:
            return before(op.inputs[0])
        if op.type in _REARRANGING:
            origin = before(op.inputs[0])
            return origin and origin._replace(is_rearranged=True)
        if op.type == "Tanh":
            # Unlike logits, its values can be scaled and shifted into probabilities.
            origin = before(op.inputs[0])
            return Origin("tanh", op) if origin and origin.kind == "logits" and origin.op.type != "Relu" else None
        if op.type == "IdentityN":
            return before(op.inputs[tensor.value_index])
        if (graph := called_graph(op)) is not None:
            return self.of(graph.outputs[tensor.value_index], (*calls, op), depth)
        if op.type == "Placeholder" and calls:
            given = zip(op.graph.inputs, calls[-1].inputs, strict=False)
            return self.of(next((outer for inner, outer in given if inner is tensor), None), calls[:-1], depth)
        if op.type in ("Pack", "ConcatV2"):
            parts = [before(part) for part in op.inputs if part.dtype.is_floating]
            return parts[0] if len({part and part.kind for part in parts}) == 1 else None
        if op.type == "SelectV2" and _is_fixed_scalar(op.inputs[2]):
            # Dropout scales what it keeps, and a mask does not.
            kept = op.inputs[1]
            is_scaled = kept.op.type in ("Mul", "RealDiv") and kept.op.inputs[1].shape.rank == 0
            return before(kept.op.inputs[0] if is_scaled else kept)
        if op.type in (*_CLIPPING, *_PRODUCTS, *_UNBOUNDED, "AddV2", "Mul", "RealDiv"):
            return _of_arithmetic(op, [before(operand) for operand in op.inputs])
        return None


def _of_arithmetic(op: Any, operands: list[Origin | None]) -> Origin | None:
    known = [origin for origin in operands if origin]
    kinds = {origin.kind for origin in known}
    probabilities = next((origin for origin in known if origin.is_probability), None)
    if op.type in _PRODUCTS:
        # Probabilities times a stochastic matrix are probabilities again.
        is_logits = "weight" in kinds and probabilities is None
    elif op.type in ("Mul", "RealDiv"):
        is_logits = operands[0] is not None and operands[0].kind == "logits" and _is_fixed_scalar(op.inputs[1])
    elif op.type == "AddV2":
        # A term of unknown origin may cancel the logits, as in a straight-through estimator.
        terms = zip(operands, op.inputs, strict=True)
        is_logits = "logits" in kinds and all(origin or _is_fixed_scalar(term) for origin, term in terms)
    else:
        is_logits = "logits" in kinds and op.type not in _CLIPPING
    if is_logits:
        return Origin("logits", op)
    is_guard = op.type in (*_CLIPPING, "AddV2") and all(map(_is_fixed_scalar, op.inputs[1:]))
    if is_guard and op.type == "AddV2":
        is_guard = abs(float(tf.get_static_value(op.inputs[1]))) <= _GUARD
    return probabilities if is_guard else None
