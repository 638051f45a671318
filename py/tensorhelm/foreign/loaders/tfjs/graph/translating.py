"""Makes the nodes of a graph or of a function fit for TensorFlow."""

from typing import Any

import numpy as np
import tensorflow as tf

from tensorhelm.base.errors import ModelError, essence
from tensorhelm.foreign.loaders.tfjs.files import ModelFile
from tensorhelm.foreign.loaders.tfjs.graph import dtypes
from tensorhelm.foreign.loaders.tfjs.graph.lowering import decoding_after, lower, needs_lowering
from tensorhelm.foreign.loaders.tfjs.graph.ops import attribute, is_known, reason_to_refuse
from tensorhelm.foreign.loaders.walk import node_name, tensor_name
from tensorhelm.graph.core.walks import data_inputs

# Attributes that TensorFlow.js does not look at, with the value that it acts on.
_FIXED = {"is_training": False, "validate_indices": False}
_DECODING = ("ConcatV2", "Pack", "Tile", "Gather", "GatherV2", "GatherNd")
_NARROWED = {"int64": "int32", "float64": "float32", "complex128": "complex64"}


def require_known_ops(file: ModelFile, ops: set[str]) -> None:
    if unknown := sorted(op for op in ops if not is_known(op)):
        names = ", ".join(f'"{op}"' for op in unknown)
        raise ModelError(
            "MISSING_OP",
            f'"{file.path}" needs an op that is not among those of TensorFlow.js: {names}. '
            "Use the model that it was converted from.",
        )


def differing(file: ModelFile, op: str, name: str, reason: str) -> ModelError:
    return file.unsupported(
        f'the {op} op "{name}" {reason}, and there TensorFlow.js differs from TensorFlow. '
        "Use the model that it was converted from."
    )


class Translator:
    """For the main graph, or for one `function`."""

    def __init__(
        self, file: ModelFile, weights: dict[str, np.ndarray], splits_text: bool, function: Any = None
    ) -> None:
        self._file = file
        self._weights = weights
        self._splits_text = splits_text
        self._in_function = function is not None
        self._graph = tf.Graph()
        self._dtypes: dict[str, int] = {}
        self._constants: dict[str, np.ndarray] = {}
        self._ops: dict[str, str] = {}
        self._lowered: set[str] = set()
        if function is not None:
            dtypes.widen_arguments(function)
            self._dtypes = {f"{each.name}:0": each.type for each in function.signature.input_arg}

    def reference(self, name: str) -> str:
        """In a function, the name of an output depends on the op."""
        is_changed = self._in_function and node_name(name) in self._lowered and not name.startswith("^")
        return f"{node_name(name)}:output:0" if is_changed else name

    def translate(self, nodes: list[Any]) -> list[Any]:
        in_loops = any(node.op == "Enter" for node in nodes)
        translated = []
        for node in dtypes.in_running_order(nodes):
            try:
                translated += self._translate(node, in_loops)
            except (ValueError, TypeError, KeyError, StopIteration) as error:
                reason = essence(error)[:500].rstrip(".")
                raise self._file.unsupported(f'the {node.op} op "{node.name}" can\'t be built: {reason}.') from error
        return translated

    def _translate(self, node: Any, in_loops: bool) -> list[Any]:
        node.input[:] = map(self.reference, node.input)
        node.device = ""
        for name in ("_output_shapes", "_class"):
            node.attr.pop(name, None)
        dtypes.widen(node)
        sources = data_inputs(node)
        types = [self._dtypes.get(tensor_name(name)) for name in sources]
        constants = [self._constants.get(node_name(name)) for name in sources]
        reason = reason_to_refuse(node, constants.__getitem__)
        if node.op == "Mean" and types[0] and tf.as_dtype(types[0]).is_integer:
            reason = "averages integers"
        # TensorFlow.js takes the result of FloorDiv for integers, and rounds their quotient down.
        if node.op == "RealDiv" and {self._ops.get(node_name(name)) for name in sources} == {"FloorDiv"}:
            reason = "divides two results of FloorDiv"
        if reason:
            raise differing(self._file, node.op, node.name, reason)
        self._ops[node.name] = node.op
        if node.op == "Const":
            self._fill(node)
        elif node.op in ("Identity", "Enter") and constants[0] is not None:
            self._constants[node.name] = constants[0]
        if needs_lowering(node):
            shapes = (None if value is None else value.shape for value in constants)
            specs = [tf.TensorSpec(shape, tf.as_dtype(dtype)) for shape, dtype in zip(shapes, types, strict=True)]
            nodes = lower(node, specs, self._in_function, in_loops)
            self._lowered.add(node.name)
        else:
            nodes = [node]
            self._complete(node, types)
            if self._splits_text and node.op in _DECODING and tf.string.as_datatype_enum in types:
                nodes = decoding_after(node, ":output" * self._in_function)
        self._note_types(nodes[-1])
        return nodes

    def _fill(self, node: Any) -> None:
        name = attribute(node, "_weight", "s", b"").decode() or node.name
        if name not in self._weights:
            raise self._file.damaged(f'its manifest lacks the weight "{name}".')
        value = self._weights[name]
        # Constants of 64 bits are stored in 32.
        stated = attribute(node, "dtype", "type", 0)
        if stated and _NARROWED.get(tf.as_dtype(stated).name) == value.dtype.name:
            value = value.astype(tf.as_dtype(stated).as_numpy_dtype)
        node.attr["value"].tensor.CopyFrom(tf.make_tensor_proto(value, tf.string if value.dtype == object else None))
        node.attr["dtype"].type = node.attr["value"].tensor.dtype
        self._constants[node.name] = value

    def _complete(self, node: Any, types: list[int | None]) -> None:
        definition = self._graph.op_def_for_type(node.op)
        if node.op == "Squeeze" and "axis" in node.attr:
            node.attr["squeeze_dims"].CopyFrom(node.attr["axis"])
        if node.op.startswith("FusedBatchNorm") and "epsilon" not in node.attr:
            node.attr["epsilon"].f = 1e-3
        if node.op.startswith("HashTable"):
            node.attr["shared_name"].s = node.name.encode()
        known = {each.name for each in definition.attr}
        for name in set(node.attr) - known:
            del node.attr[name]
        for name in known & set(_FIXED):
            node.attr[name].b = _FIXED[name]
        dtypes.state_input_types(node, definition, types)

    def _note_types(self, node: Any) -> None:
        arguments = dtypes.output_types(node, self._graph.op_def_for_type(node.op))
        if self._in_function:
            for argument, types in arguments.items():
                self._dtypes |= {f"{node.name}:{argument}:{place}": dtype for place, dtype in enumerate(types)}
        else:
            flat = (dtype for types in arguments.values() for dtype in types)
            self._dtypes |= {f"{node.name}:{place}": dtype for place, dtype in enumerate(flat)}
