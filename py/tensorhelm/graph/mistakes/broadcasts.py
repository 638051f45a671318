"""Finds a vector of n values that meets a column of n values, where no n by n matrix was meant."""

from collections.abc import Iterator
from typing import Any

import tensorflow as tf

from tensorhelm.graph.core.builder import Builder
from tensorhelm.graph.mistakes.losses import Mistake

_BROADCASTING = {
    "Add", "AddV2", "Sub", "Mul", "RealDiv", "DivNoNan", "MulNoNan", "SquaredDifference", "Pow", "Xlogy", "Xlog1py",
    "Xdivy", "Maximum", "Minimum", "Equal", "NotEqual", "Less", "LessEqual", "Greater", "GreaterEqual", "LogicalAnd",
    "LogicalOr", "SelectV2", "FloorDiv", "FloorMod", "Atan2",
}  # fmt: skip
_RESHAPING = {"Reshape", "Squeeze", "StridedSlice", "Transpose", "Identity", "Cast", "StopGradient"}
_REDUCING = {"Sum", "Mean", "Max", "Min"}
# What only a matrix of pairs is put through, if the result is more than a scalar.
ON_PAIRS = {
    "Min", "Max", "ArgMin", "ArgMax", "TopKV2", "MatMul", "Softmax", "LogSoftmax",
    "MatrixDiagPartV3", "MatrixBandPart", "MatrixSetDiagV3",
}  # fmt: skip
_WITH_WEIGHTS = ("variable", "layer", "embedded")


def is_matrix(tensor: Any) -> bool:
    return bool(tensor.shape.rank == 2 and 1 not in tensor.shape.as_list())


def before_scaling(tensor: Any) -> Any:
    """Goes back through casts, functions of one value and arithmetic with scalars."""
    while tf.is_symbolic_tensor(tensor):
        wide = [operand for operand in tensor.op.inputs if operand.shape.rank != 0]
        if len(wide) != 1 or wide[0].shape.rank is None or wide[0].shape.as_list() != tensor.shape.as_list():
            break
        tensor = wide[0]
    return tensor


def _before_reshaping(tensor: Any) -> Any:
    while tensor.op.type in _RESHAPING:
        tensor = tensor.op.inputs[0]
    return tensor


def vector_and_column(tensor: Any) -> tuple[Any, Any] | None:
    """The operands, if their op broadcasts [n] against [n, 1]."""
    operands = list(tensor.op.inputs) if tensor.op.type in _BROADCASTING else []
    vector = next((each for each in operands if each.shape.rank == 1 and each.shape[0] != 1), None)
    if vector is None or tensor.shape.rank != 2 or any(map(is_matrix, operands)):
        return None
    column = next((each for each in operands if each.shape.as_list() == [vector.shape[0], 1]), None)
    return None if column is None else (vector, column)


def broadcast_mistake(name: str, size: int | None) -> Mistake:
    n = size or "n"
    return Mistake(
        "ACCIDENTAL_BROADCAST",
        f"{name} got the shapes [{n}] and [{n}, 1], which broadcast to [{n}, {n}], so every example is paired "
        "with every other. Give both one shape, as with tf.reshape(x, [-1]). If all pairs are meant, make the "
        "vector a row with tf.expandDims(x, 0).",
    )


class _Search:
    def __init__(self, builder: Builder) -> None:
        self._program = builder.program
        values = sorted(builder.values.items())
        self._tensors = {index: value for index, value in values if tf.is_symbolic_tensor(value)}
        # The results of the user's own tf calls, as opposed to those of layers.
        self._own = {
            tensor.ref(): index
            for index, tensor in self._tensors.items()
            if self._program.nodes[index].op not in ("call", "input")
        }

    def _is_learned(self, node: int, tensor: Any) -> bool:
        """Whether that operand of the node depends on weights, as a prediction does and a label does not."""
        direct = self._program.dependencies(node)
        sources = [other for other in direct if self._tensors.get(other) is tensor]
        sources = sources or [other for other in direct if other not in self._tensors]
        return any(self._program.nodes[index].op in _WITH_WEIGHTS for index in self._program.closure(sources))

    def _is_deliberate(self, node: int, vector: Any, column: Any) -> bool:
        source = before_scaling(column)
        if before_scaling(vector).op.type in ("Range", "LinSpace", "ReadVariableOp"):
            return True
        maker = source.op.type if source.ref() in self._own else None
        if maker == "ExpandDims" or (maker == "StridedSlice" and source.op.get_attr("new_axis_mask")):
            return True
        # Predictions against predictions, or labels against labels, as in a ranking loss or in distances.
        is_alike = self._is_learned(node, vector) == self._is_learned(node, column)
        is_itself = _before_reshaping(vector) is _before_reshaping(column)
        return is_itself or (is_alike and maker in ("Reshape", "Transpose", *_REDUCING))

    def _suspects(self) -> Iterator[tuple[int, Any]]:
        for index, tensor in self._tensors.items():
            pair = vector_and_column(tensor) if self._program.nodes[index].op.startswith("tf.") else None
            if pair and not self._is_deliberate(index, *pair):
                yield index, pair[0].shape[0]

    def mistaken(self) -> dict[int, Any]:
        """Each node with its n, unless its result goes on to be used as a matrix of pairs."""
        sizes = dict(self._suspects())
        suspects_behind: dict[int, set[int]] = {}
        cleared: set[int] = set()
        for index, tensor in self._tensors.items() if sizes else ():
            operands = [other for other in self._program.dependencies(index) if other in self._tensors]
            behind = {index} & sizes.keys() | {each for other in operands for each in suspects_behind.get(other, ())}
            meets_pairs = any(is_matrix(self._tensors[other]) and not suspects_behind.get(other) for other in operands)
            if meets_pairs or (tensor.op.type in ON_PAIRS and tensor.shape.rank != 0):
                cleared |= behind
            if is_matrix(tensor):
                suspects_behind[index] = behind
        return {index: size for index, size in sizes.items() if index not in cleared}


def mistaken_broadcasts(builder: Builder, judged: set[int]) -> Iterator[Mistake]:
    """`judged` are the nodes that a loss or a metric depends on."""
    for index, size in _Search(builder).mistaken().items():
        if index in judged:
            name = builder.program.nodes[index].op.replace("tf.math.", "tf.")
            yield broadcast_mistake(name, size)._replace(site=builder.program.site(index))
