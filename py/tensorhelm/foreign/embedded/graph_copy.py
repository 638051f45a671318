"""Turns parts of a TF1 graph into functions over eager copies of its variables and tables."""

import itertools
from collections.abc import Sequence
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import ModelError
from tensorhelm.foreign.loaders.graphs.session import Binding, SessionGraph
from tensorhelm.foreign.loaders.graphs.variables import VARIABLE_OPS, SessionVariable
from tensorhelm.foreign.loaders.walk import node_name, tensor_name

_TABLE_OPS = ("HashTableV2", "MutableHashTableV2", "MutableDenseHashTableV2")


def binding_of(key: str, value: Any) -> Binding:
    parts = tf.nest.flatten(value, expand_composites=True)
    return Binding(key, tuple(part.name for part in parts), None if value.shape.rank is None else value.shape.as_list())


class GraphCopy:
    """The session's variables and tables must have their values. Several copies may share `variables`."""

    def __init__(self, host: SessionGraph, variables: dict[str, Any]) -> None:
        self._host = host
        self.variables = variables
        self._tables: dict[str, Any] = {}

    def variable(self, name: str) -> Any:
        original = SessionVariable(self._host, self._host.graph.get_operation_by_name(name))
        if name not in self.variables:
            self.variables[name] = tf.Variable(original.numpy(), dtype=original.dtype)
        copy = self.variables[name]
        if copy.dtype != original.dtype or not copy.shape.is_compatible_with(original.shape):
            found = f"{copy.dtype.name} {copy.shape} in one mode and {original.dtype.name} {original.shape} in another"
            raise ModelError("SHAPE_MISMATCH", f'The variable "{name}" is {found}.')
        return copy

    def _table(self, name: str) -> Any:
        if name not in self._tables:
            op = self._host.graph.get_operation_by_name(name)
            dtypes = {"Tkeys": op.get_attr("key_dtype"), "Tvalues": op.get_attr("value_dtype")}
            with self._host.graph.as_default():
                export = tf.raw_ops.LookupTableExportV2(table_handle=op.outputs[0], **dtypes)
            contents = tf.lookup.KeyValueTensorInitializer(*self._host.session.run(list(export)), *dtypes.values())
            self._tables[name] = tf.lookup.StaticHashTable(contents, tf.zeros([], dtypes["Tvalues"]))
        return self._tables[name]

    def _spec(self, binding: Binding) -> Any:
        tensors = [self._host.graph.get_tensor_by_name(name) for name in binding.tensors]
        if len(tensors) > 1:
            return tf.SparseTensorSpec(binding.shape, tensors[1].dtype)
        return tf.TensorSpec(tensors[0].shape, tensors[0].dtype)

    def function(
        self,
        inputs: Sequence[Binding],
        outputs: Sequence[Binding],
        targets: Sequence[str] = (),
        constants: dict[str, Any] | None = None,
    ) -> Any:
        """A concrete function that runs what `outputs` and the ops `targets` need, in the order of the graph."""
        feeds = [name for binding in inputs for name in binding.tensors]
        fetches = [name for binding in outputs for name in binding.tensors]
        wanted = [*fetches, *(f"^{name}" for name in targets)]
        reach = self._host.index.reach(wanted, [*feeds, *(constants or ())])
        if unfed := [node.name for node in reach.nodes if node.op == "Placeholder"]:
            message = f'Nothing feeds the placeholder "{unfed[0]}". Take it from the features, or give it a default.'
            raise ModelError("MISSING_INPUT", message)
        variables = {node.name: self.variable(node.name) for node in reach.nodes if node.op in VARIABLE_OPS}
        tables = {node.name: self._table(node.name) for node in reach.nodes if node.op in _TABLE_OPS}
        graph_def = self._pruned({node.name for node in reach.nodes}, {*variables, *tables}, reach.functions)
        used = {tensor_name(name) for node in graph_def.node for name in node.input}

        def run(*values: Any) -> list[Any]:
            known = dict(zip(feeds, tf.nest.flatten(values, expand_composites=True), strict=True))
            known |= {name: tf.constant(value) for name, value in (constants or {}).items()}
            known |= {f"{name}:0": table.resource_handle for name, table in tables.items()}
            for name, variable in variables.items():
                # Without this, a gradient would not be passed on to the variable.
                tf.compat.v1.get_default_graph().watch_variable(variable)
                is_resource = self._host.index.nodes[name].op == "VarHandleOp"
                known[f"{name}:0"] = variable.handle if is_resource else variable.read_value()
            computed = [name for name in fetches if name not in known]
            replaced = {name: tf.convert_to_tensor(value) for name, value in known.items() if name in used}
            known |= zip(computed, tf.graph_util.import_graph_def(graph_def, replaced, computed, "graph"), strict=True)
            results = (known[name] for name in fetches)
            return [_assemble(list(itertools.islice(results, len(each.tensors))), each) for each in outputs]

        return tf.function(run, autograph=False).get_concrete_function(*map(self._spec, inputs))

    def _pruned(self, needed: set[str], replaced: set[str], functions: list[Any]) -> Any:
        graph_def = tf.compat.v1.GraphDef(versions=self._host.graph.graph_def_versions)
        graph_def.library.function.extend(functions)
        kept = needed - replaced
        for node in (node for node in self._host.index.nodes.values() if node.name in kept):
            graph_def.node.append(node)
            copy = graph_def.node[-1]
            copy.attr.pop("_class", None)
            copy.device = ""
            copy.input[:] = [name for name in node.input if not name.startswith("^") or node_name(name) in kept]
        return graph_def


def _assemble(parts: list[Any], binding: Binding) -> Any:
    value = parts[0] if len(parts) == 1 else tf.SparseTensor(*parts)
    value.set_shape(binding.shape)
    return value
