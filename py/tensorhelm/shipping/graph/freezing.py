"""Makes one flat graph of a model, with its weights and tables as constants and its 16-bit floats as float32."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import tensorflow as tf

from tensorhelm.base.errors import ModelError
from tensorhelm.base.protocol.base import Spec
from tensorhelm.foreign.loaders.origin import GraphOrigin
from tensorhelm.foreign.loaders.walk import GraphIndex, Reach, node_name
from tensorhelm.graph.core.constant_table import ConstantTable
from tensorhelm.graph.finite.guard import SCOPE
from tensorhelm.private.building import eagerly
from tensorhelm.shipping.graph.copying import Copier, Scope
from tensorhelm.shipping.refusals import KEEPS_STATE, unconvertible

# An ONNX model is one message of Protocol Buffers, and so is the flat graph.
MAX_BYTES = 2**31 - 1
HALVES = (tf.float16, tf.bfloat16)
_HANDLES = re.compile(r"VarHandleOp|(Mutable)?(Dense)?HashTable(V2)?")
_RANDOM = re.compile(r"\w*(Random(?!Get)|Rng|Multinomial|TruncatedNormal|Shuffle)\w*")
# TensorFlow's checks of its own ragged tensors and shapes, which no input can fail, and those for NaN,
# which finite.py makes in a form that suits the runtime.
_OWN_CHECK = re.compile(rf"Ragged|RowPartition|assert_rank|assert_broadcastable|{SCOPE}")


@dataclass(frozen=True)
class Check:
    condition: Any
    message: str
    # Whether it fails for NaN or infinity. Then `message` names where that is.
    is_of_finite: bool = False


@dataclass(frozen=True)
class Frozen:
    graph: Any
    inputs: list[Any]
    outputs: list[Any]
    checks: list[Check]
    was_widened: bool
    # The constant ops that stand for variables.
    variables: list[Any]

    def run(
        self, tensors: Sequence[Any], values: Sequence[Any] = (), others: Mapping[str, Any] | None = None
    ) -> list[Any]:
        """`values` are for the inputs, and `others` replace other tensors, by name."""
        config = tf.compat.v1.ConfigProto(device_count={"GPU": 0})
        config.graph_options.rewrite_options.disable_meta_optimizer = True
        with tf.compat.v1.Session(graph=self.graph, config=config) as session:
            given = {tensor.name: value for tensor, value in zip(self.inputs, values, strict=False)}
            return list(session.run(list(tensors), {**given, **(others or {})}))


@dataclass(frozen=True)
class _Handle:
    """Stands for a variable or a table: a tensor of the original, or a node inside one of its functions."""

    name: str | None
    node: Any = None

    def open(self, tensor: Any) -> Any:
        """A node finds its table by a shared name, so a second one like it finds the same."""
        if self.name:
            return tensor
        return tf.compat.v1.get_default_graph().create_op(self.node.op, [], attrs=dict(self.node.attr)).outputs[0]


def widened(dtype: Any) -> Any:
    return tf.float32 if tf.as_dtype(dtype) in HALVES else tf.as_dtype(dtype)


class _Freezer(Copier):
    def __init__(self, origin: GraphOrigin) -> None:
        super().__init__(origin.graph_def)
        self._origin = origin
        self._graph = tf.compat.v1.get_default_graph()
        self.checks: list[Check] = []
        self.variables: list[Any] = []
        self.was_widened = False
        self._bytes = 0

    def constant(self, value: Any, name: str) -> Any:
        array = np.asarray(value, object if isinstance(value, bytes) else None)
        is_half = array.dtype != object and tf.as_dtype(array.dtype) in HALVES
        self._bytes += array.nbytes * (2 if is_half else 1)
        if self._bytes > MAX_BYTES:
            raise ModelError(
                "NOT_EXPORTABLE",
                "The model can't be exported to ONNX: an ONNX file holds at most 2 GB, and the weights take more, "
                "with 16-bit floats counted as float32 and a shared weight at each use.\n"
                "Nothing was written. Make the model smaller, or ship it as a SavedModel.",
            )
        if is_half:
            array, self.was_widened = array.astype(np.float32), True
        return tf.constant(array, tf.string if array.dtype == object else None, name=name)

    def _read(self, handle: _Handle, make: Any) -> Any:
        with eagerly():
            return self._origin.read(handle.name, lambda tensor: make(handle.open(tensor)))

    def _variable(self, handle: _Handle, dtype: int, name: str) -> Any:
        value = self._read(handle, lambda own: tf.raw_ops.ReadVariableOp(resource=own, dtype=tf.as_dtype(dtype)))
        return self._as_variable(self.constant(value, name))

    def _as_variable(self, constant: Any) -> Any:
        self.variables.append(constant.op)
        return constant

    def _lookup(self, node: Any, handle: _Handle, queries: Any, default: Any) -> Any:
        export = tf.raw_ops.LookupTableExportV2 if node.op.endswith("V2") else tf.raw_ops.LookupTableExport
        dtypes = {"Tkeys": queries.dtype, "Tvalues": default.dtype}
        keys, values = self._read(handle, lambda own: list(export(table_handle=own, **dtypes)))
        if len(keys) == 0:
            return tf.fill(tf.shape(queries), default)
        otherwise = tf.get_static_value(default)
        with eagerly():
            table = ConstantTable(tf.constant(keys), tf.constant(values), otherwise)
        return table.lookup(queries)

    def make(self, node: Any, inputs: list[Any], name: str) -> Sequence[Any]:
        if _HANDLES.fullmatch(node.op):
            return [_Handle(f"{name}:0" if name == node.name else None, node)]
        if node.op.startswith("Rng"):
            refuse_randomness([(node.op, name)])
        match node.op:
            case "Variable" | "VariableV2":
                return [self._as_variable(self.constant(self._read(_Handle(f"{node.name}:0"), lambda own: own), name))]
            case "ReadVariableOp":
                return [self._variable(inputs[0], node.attr["dtype"].type, name)]
            case "ResourceGather":
                table = self._variable(inputs[0], node.attr["dtype"].type, f"{name}/weights")
                batch_dims = node.attr["batch_dims"].i
                return [tf.gather(table, inputs[1], axis=batch_dims, batch_dims=batch_dims, name=name)]
            case "ResourceGatherNd":
                return [tf.gather_nd(self._variable(inputs[0], node.attr["dtype"].type, name), inputs[1], name=name)]
            case "VariableShape":
                shape = self._read(inputs[0], lambda own: tf.raw_ops.VariableShape(input=own))
                return [tf.constant(shape, tf.as_dtype(node.attr["out_type"].type or tf.int32))]
            case "LookupTableFind" | "LookupTableFindV2":
                with tf.name_scope(name):
                    return [self._lookup(node, *inputs)]
            case "LookupTableSizeV2":
                return [tf.constant(self._read(inputs[0], lambda own: tf.raw_ops.LookupTableSizeV2(table_handle=own)))]
            case "PlaceholderWithDefault" | "CheckNumerics":
                return inputs
            case "Placeholder":
                raise unconvertible(node.op, name, "is an input that the signature doesn't list")
            case "Const" if tf.as_dtype(node.attr["dtype"].type) in HALVES:
                return [self.constant(tf.make_ndarray(node.attr["value"].tensor), name)]
        outputs = super().make(self._without_halves(node), inputs, name)
        return inputs if node.op == "Cast" and outputs[0].dtype == inputs[0].dtype else outputs

    def _without_halves(self, node: Any) -> Any:
        halves = [key for key, value in node.attr.items() if value.type and tf.as_dtype(value.type) in HALVES]
        if not halves:
            return node
        self.was_widened = True
        wide = type(node)()
        wide.CopyFrom(node)
        for key in halves:
            wide.attr[key].type = tf.float32.as_datatype_enum
        return wide

    def entered(self, scope: Scope, nodes: Iterable[Any] | None = None) -> None:
        """Keeps each assertion as a condition that the runtime checks."""
        if tf.compat.v1.get_default_graph() is not self._graph:
            return
        for node in scope.nodes.values() if nodes is None else nodes:
            is_guard = node.op == "If" and node.name.endswith("AssertGuard")
            if (node.op == "Assert" or is_guard) and not _OWN_CHECK.search(scope.prefix + node.name):
                inner = self.functions[node.attr["else_branch"].func.name].node_def if is_guard else []
                parts = [*inner, *(scope.nodes.get(node_name(name)) for name in node.input[1:])]
                self.checks.append(Check(scope.value(node.input[0]), _fixed_text(filter(None, parts))))


def _fixed_text(nodes: Iterable[Any]) -> str:
    texts = []
    for node in nodes:
        if node.op == "StringFormat":
            texts.append(node.attr["template"].s)
        elif node.op == "Const":
            texts += node.attr["value"].tensor.string_val[:1]
    return re.sub(r"\.at\d+", "", b" ".join(texts).decode(errors="replace")).replace("{}", "...").strip()


def _refuse_state(reach: Reach) -> None:
    """A generator's state is left for later, since it may be in a branch that prediction never takes."""
    nodes = [node for node, _ in reach.everything]
    changing = {op for op in reach.ops if Reach([], [], {op}, []).changes_state and not _RANDOM.fullmatch(op)}
    if node := next((node for node in nodes if node.op in changing), None):
        # A model that draws random numbers counts its calls, to draw others each time.
        refuse_randomness((each.op, each.name) for each in nodes)
        raise unconvertible(node.op, node.name, KEEPS_STATE)


def refuse_randomness(ops: Iterable[tuple[str, str]]) -> None:
    for op, name in ops:
        if _RANDOM.fullmatch(op):
            raise unconvertible(op, name, "draws random numbers in prediction, so no export could be verified")


def freeze(origin: GraphOrigin, specs: Sequence[Spec]) -> Frozen:
    """`specs` describe the tensors of `origin.inputs`."""
    reach = GraphIndex(origin.graph_def).reach(origin.roots, origin.inputs)
    _refuse_state(reach)
    values = {name: value.numpy() for name, value in origin.captured.items() if value.dtype != tf.resource}
    with tf.Graph().as_default() as graph:
        freezer = _Freezer(origin)
        inputs = [
            tf.compat.v1.placeholder(widened(spec.dtype), spec.shape, f"input_{place}")
            for place, spec in enumerate(specs)
        ]
        given: dict[str, Any] = {name: _Handle(name) for name in origin.captured}
        given |= {name: freezer.constant(value, "captured") for name, value in values.items()}
        scope = Scope(freezer, origin.graph_def.node, given | dict(zip(origin.inputs, inputs, strict=True)), "")
        outputs = [scope.value(name) for name in origin.outputs]
        freezer.entered(scope, reach.nodes)
    return Frozen(graph, inputs, outputs, freezer.checks, freezer.was_widened, freezer.variables)
