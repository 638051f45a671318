"""The live variables of a graph in a session."""

import functools
from typing import Any, get_args

import numpy as np
import tensorflow as tf
from tensorflow.core.framework.variable_pb2 import VariableDef
from tensorflow.core.protobuf.meta_graph_pb2 import MetaGraphDef

from tensorhelm.base.protocol.base import DType, Spec
from tensorhelm.foreign.loaders.graphs.session import SessionGraph
from tensorhelm.foreign.loaders.model import StoredVariable, as_array
from tensorhelm.foreign.loaders.walk import node_name
from tensorhelm.process.values import spec_of

VARIABLE_OPS = ("Variable", "VariableV2", "VarHandleOp")


def variable_defs(meta_graph: Any, collection: str) -> list[Any]:
    stored = meta_graph.collection_def[collection].bytes_list.value if collection in meta_graph.collection_def else ()
    return [VariableDef.FromString(value) for value in stored]


class SessionVariable:
    """Read and assigned like an eager variable. A graph's own `tf.Variable` only builds ops, and TF2 describes none."""

    def __init__(self, host: SessionGraph, op: Any) -> None:
        self._host = host
        self.op = op
        self.name = op.name
        self.dtype = op.get_attr("dtype")
        self.shape = tf.TensorShape(op.get_attr("shape"))

    @functools.cached_property
    def tensor(self) -> Any:
        """The value in the graph, to fetch with the session or to build on."""
        if self.op.type != "VarHandleOp":
            return self.op.outputs[0]
        with self._host.extending, self._host.graph.as_default():
            return tf.raw_ops.ReadVariableOp(resource=self.op.outputs[0], dtype=self.dtype)

    @functools.cached_property
    def _assignment(self) -> tuple[Any, Any]:
        with self._host.extending, self._host.graph.as_default():
            target, value = self.op.outputs[0], tf.compat.v1.placeholder(self.dtype, self.shape)
            if self.op.type == "VarHandleOp":
                return value, tf.raw_ops.AssignVariableOp(resource=target, value=value)
            return value, tf.raw_ops.Assign(ref=target, value=value).op

    def numpy(self) -> np.ndarray:
        return as_array(self._host.session.run(self.tensor))

    def assign(self, value: Any) -> None:
        placeholder, assignment = self._assignment
        self._host.session.run(assignment, {placeholder: value.numpy() if tf.is_tensor(value) else value})


def session_variables(host: SessionGraph, meta_graph: Any) -> dict[str, SessionVariable]:
    # TF2 keeps the path of each asset in a variable, which is not saved.
    is_tf2 = meta_graph.HasField("object_graph_def")
    nodes = host.index.reach([meta_graph.saver_def.restore_op_name]).nodes if is_tf2 else host.index.nodes.values()
    ops = (host.graph.get_operation_by_name(node.name) for node in nodes if node.op in VARIABLE_OPS)
    return {op.name: SessionVariable(host, op) for op in ops if op.get_attr("dtype").name in get_args(DType)}


def _joined(parts: list[tuple[Any, StoredVariable]]) -> StoredVariable:
    shape = list(parts[0][0].full_shape)

    def read() -> np.ndarray:
        values = [(place, part.read()) for place, part in parts]
        whole = np.zeros(shape, values[0][1].dtype)
        for place, value in values:
            whole[tuple(slice(at, at + size) for at, size in zip(place.var_offset, value.shape, strict=True))] = value
        return whole

    return StoredVariable(Spec(parts[0][1].spec.dtype, shape), read)


def whole_variables(live: dict[str, SessionVariable], definitions: list[Any]) -> dict[str, StoredVariable]:
    """A partitioned variable appears once and whole, as it does in a checkpoint."""
    variables = {name: StoredVariable(spec_of(each), each.numpy) for name, each in live.items()}
    partitioned: dict[str, list[tuple[Any, StoredVariable]]] = {}
    for definition in definitions:
        place = definition.save_slice_info_def
        if place.full_name and (part := variables.pop(node_name(definition.variable_name), None)):
            partitioned.setdefault(place.full_name, []).append((place, part))
    return dict(sorted((variables | {name: _joined(parts) for name, parts in partitioned.items()}).items()))


def adopt_variables(host: SessionGraph, definitions: list[Any]) -> Any:
    """Makes Python objects of the variables that a TF1 graph describes, and gives a saver for them."""
    described = MetaGraphDef(graph_def={"versions": host.graph.graph_def_versions})
    present = [each for each in definitions if node_name(each.initializer_name) in host.index.nodes]
    described.collection_def["variables"].bytes_list.value.extend(each.SerializeToString() for each in present)
    with host.extending, host.graph.as_default():
        return tf.compat.v1.train.import_meta_graph(described)
