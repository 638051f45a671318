"""Follows what opening and calling a model would run, and refuses it if bundles/vetting.py finds an op unsafe.

A saver's ops that write, and a training graph's input pipeline, are in most files and never run.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

from tensorhelm.foreign.loaders.graphs.protos import all_nodes
from tensorhelm.foreign.loaders.graphs.signature_defs import bindings_of
from tensorhelm.foreign.loaders.graphs.variables import VARIABLE_OPS, variable_defs
from tensorhelm.foreign.loaders.walk import GraphIndex, node_name, tensor_name
from tensorhelm.graph.bundles.library import function_attributes
from tensorhelm.graph.bundles.vetting import is_safe_in_whole_model, refuse_ops
from tensorhelm.private.sessions import is_registered_op

# What is fed, and what is fetched.
Tensors = tuple[list[str], list[str]]


def _callees(node: Any) -> Iterator[str]:
    """A function can be given other functions as its attributes."""
    for called in function_attributes(node):
        yield called.name
        yield from _callees(called)


def _source(tensor: str, scope: Mapping[str, Any]) -> str:
    """The tensor that this one is a copy of. The count bounds a circle."""
    for _ in scope:
        node = scope.get(node_name(tensor))
        if node is None or node.op != "Identity" or not node.input:
            break
        tensor = node.input[0]
    return tensor_name(tensor)


class _Search:
    """Gathers unsafe ops. `own` holds the tensors that are paths of the model's own files."""

    def __init__(self, graph_def: Any) -> None:
        self.index = GraphIndex(graph_def)
        self.functions = {function.signature.name: function for function in graph_def.library.function}
        # These write files, and TensorFlow may evaluate one to learn a shape.
        self.unsafe = {node.op for node in all_nodes(graph_def) if "debug_urls" in node.attr}
        self._visited: set[tuple[str, tuple[int, ...]]] = set()
        # TensorFlow may put these in the place of a function or of its gradient.
        stand_ins = [name for name, function in self.functions.items() if "api_implements" in function.attr]
        stand_ins += [each.gradient_func for each in graph_def.library.gradient]
        for name in stand_ins:
            self.call(name)

    def run(self, fetches: Iterable[str], feeds: Iterable[str] = (), own: Collection[str] = ()) -> None:
        self._visit(self.index.reach(fetches, map(tensor_name, feeds)).nodes, self.index.nodes, own)

    def call(self, name: str, own_places: tuple[int, ...] = ()) -> None:
        if name not in self.functions or is_registered_op(name):
            self.unsafe.add(name)
        elif (name, own_places) not in self._visited:
            self._visited.add((name, own_places))
            function = self.functions[name]
            own = {f"{each.name}:0" for place, each in enumerate(function.signature.input_arg) if place in own_places}
            self._visit(function.node_def, {node.name: node for node in function.node_def}, own)

    def _visit(self, nodes: Iterable[Any], scope: Mapping[str, Any], own: Collection[str]) -> None:
        def is_own_file(tensor: str) -> bool:
            return tensor_name(tensor) in own or _source(tensor, scope) in own

        def own_places(node: Any) -> tuple[int, ...]:
            return tuple(place for place, tensor in enumerate(node.input) if own and is_own_file(tensor))

        for node in nodes:
            if node.op in self.functions:
                self.call(node.op, own_places(node))
            elif not is_safe_in_whole_model(node, is_own_file):
                self.unsafe.add(node.op)
            is_plain_call = node.op.endswith("PartitionedCall")
            for name in _callees(node):
                self.call(name, own_places(node) if is_plain_call else ())


def _is_own_asset(path: Path, directory: Path) -> bool:
    """Links may lead to where the graph itself is kept, as they do in a download cache."""
    homes = [directory.resolve(), (directory / "saved_model.pb").resolve().parent]
    return any(map(path.resolve().is_relative_to, homes))


def _asset_reads(graph_def: Any, assets: Collection[str]) -> set[str]:
    """TF2 keeps an asset's path in a variable. These are the reads of those that nothing else can be written to."""

    def resource(node: Any) -> bytes:
        name: bytes = node.attr["shared_name"].s if "shared_name" in node.attr else b""
        return name or node.name.encode()

    handles = Counter(resource(node) for node in all_nodes(graph_def) if node.op == "VarHandleOp")
    fed = {f"{node.name}:0" for node in graph_def.node if node.op == "Placeholder"}.intersection(assets)
    users = defaultdict(list)
    for node in graph_def.node:
        for tensor in node.input:
            users[node_name(tensor)].append(node)

    def keeps_path(user: Any) -> bool:
        if user.op == "AssignVariableOp":
            return not fed.isdisjoint(map(tensor_name, user.input[1:2]))
        return user.op in ("ReadVariableOp", "VarIsInitializedOp")

    variables = [node for node in graph_def.node if node.op == "VarHandleOp" and handles[resource(node)] == 1]
    return {
        f"{user.name}:0"
        for variable in variables
        if all(map(keeps_path, users[variable.name]))
        for user in users[variable.name]
        if user.op == "ReadVariableOp" and user.input[0] in (variable.name, f"{variable.name}:0")
    }


def _stated_tensors(meta_graph: Any) -> Iterator[Tensors]:
    def names(infos: Any, are_inputs: bool) -> list[str]:
        return [tensor for binding in bindings_of(infos, are_inputs) for tensor in binding.tensors]

    for name, stated in meta_graph.signature_def.items():
        if not name.startswith("__saved_model_"):
            yield names(stated.inputs, True), names(stated.outputs, False)


def require_safe_graph(
    meta_graph: Any, path: Path, tensors: Tensors | None, initializers: list[str], assets: Mapping[str, str]
) -> None:
    """For a graph that runs in a session. `assets` are fed to `initializers`. With no `tensors`, its signatures run."""
    search, saver = _Search(meta_graph.graph_def), meta_graph.saver_def
    own = {tensor_name(name) for name, file in assets.items() if _is_own_asset(Path(file), path)}
    reads = _asset_reads(meta_graph.graph_def, own) if own else set()
    search.run(node.name for node in meta_graph.graph_def.node if node.op in VARIABLE_OPS)
    search.run(each.variable_name for each in variable_defs(meta_graph, "variables"))
    search.run([saver.restore_op_name], [saver.filename_tensor_name], [tensor_name(saver.filename_tensor_name)])
    search.run((f"^{node_name(name)}" for name in initializers), assets, own | reads)
    optional = {node.name for node in meta_graph.graph_def.node if node.op == "PlaceholderWithDefault"}
    for feeds, fetches in [tensors] if tensors else _stated_tensors(meta_graph):
        search.run(fetches, (name for name in feeds if node_name(name) not in optional), reads)
    refuse_ops(f'"{path}"', search.unsafe)


def require_safe_objects(meta_graph: Any, directory: Path) -> None:
    """For `tf.saved_model.load`, which may call any function that the saved objects name."""
    search, objects = _Search(meta_graph.graph_def), meta_graph.object_graph_def
    if not objects.nodes:
        search.run(search.index.nodes)
    files = [directory / "assets" / asset.filename for asset in meta_graph.asset_file_def]
    own_files = {place for place, file in enumerate(files) if _is_own_asset(file, directory)}
    own = {
        place
        for place, node in enumerate(objects.nodes)
        if node.HasField("asset") and node.asset.asset_file_def_index in own_files
    }
    described = objects.SerializeToString()
    for name in (name for name in search.functions if name.encode() in described):
        bound = objects.concrete_functions[name].bound_inputs if name in objects.concrete_functions else ()
        first = len(search.functions[name].signature.input_arg) - len(bound)
        search.call(name, tuple(place for place, node in enumerate(bound, first) if node in own))
    for gradient in meta_graph.graph_def.library.registered_gradients:
        search.call(gradient.gradient_func)
    refuse_ops(f'"{directory}"', search.unsafe)
