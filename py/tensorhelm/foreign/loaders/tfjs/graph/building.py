"""Builds a graph model in a session."""

from typing import Any

import tensorflow as tf
from google.protobuf import json_format

from tensorhelm.base.errors import essence
from tensorhelm.devices.gpu.stored_checks import with_checks
from tensorhelm.foreign.loaders.graphs.session import Binding, SessionGraph
from tensorhelm.foreign.loaders.graphs.tensor_names import choose_tensors, unknown_tensor
from tensorhelm.foreign.loaders.tfjs.files import ModelFile
from tensorhelm.foreign.loaders.tfjs.graph.ops import broadcasts_inner_axis
from tensorhelm.foreign.loaders.tfjs.graph.translating import Translator, differing, require_known_ops
from tensorhelm.foreign.loaders.tfjs.shards import read_shards
from tensorhelm.foreign.loaders.walk import GraphIndex, node_name, tensor_name

# The tensor of each key.
Tensors = dict[str, str]
_INITIALIZER = "tfjs_initializer/"


def _parse(file: ModelFile, topology: Any) -> Any:
    try:
        return json_format.ParseDict(topology, tf.compat.v1.GraphDef(), ignore_unknown_fields=True)
    except json_format.ParseError as error:
        raise file.damaged(str(error)[:500]) from error


def _signature(file: ModelFile) -> Any:
    return (file.content.get("userDefinedMetadata") or {}).get("signature") or file.content.get("signature") or {}


def _add_initializer(file: ModelFile, graph_def: Any) -> list[str]:
    """Joins the graph that fills the tables to the main one, and gives its nodes that have to run."""
    if not (file.content.get("modelInitializer") or {}).get("node"):
        return []
    initializer, nodes = _parse(file, file.content["modelInitializer"]), {node.name: node for node in graph_def.node}
    # A table is known by the name of its node, in both graphs.
    shared = {node.name for node in initializer.node if node.op.startswith("HashTable") and node.name in nodes}

    def renamed(name: str) -> str:
        return name if node_name(name) in shared else "^" * name.startswith("^") + _INITIALIZER + name.lstrip("^")

    # A newer converter passes the tables in as inputs instead.
    made = (file.content.get("initializerSignature") or {}).get("outputs") or {}
    resources = {each.get("resourceId"): renamed(each["name"]) for each in made.values()}
    for each in (_signature(file).get("inputs") or {}).values():
        if each.get("resourceId") is not None and (node := nodes.get(node_name(each["name"]))):
            node.CopyFrom(tf.compat.v1.NodeDef(name=node.name, op="Identity", input=[resources[each["resourceId"]]]))
    added = [node for node in initializer.node if node.name not in shared]
    for node in added:
        if node.op == "Const":
            node.attr["_weight"].s = node.name.encode()
        node.name, node.input[:] = renamed(node.name), [renamed(name) for name in node.input]
    graph_def.node.extend(added)
    known = {function.signature.name for function in graph_def.library.function}
    graph_def.library.function.extend(each for each in initializer.library.function if each.signature.name not in known)
    return [node.name for node in added if node.op.startswith(("LookupTableImport", "InitializeTable"))]


def _stated(file: ModelFile, side: str, index: GraphIndex) -> Tensors:
    entries = (_signature(file).get(side) or {}).items()
    tensors = {key: each.get("name", key) for key, each in entries if each.get("resourceId") is None}
    # The converter prunes an input that nothing uses, and leaves it in the signature.
    tensors = {key: name for key, name in tensors.items() if node_name(name) in index.nodes}
    keys = (file.content.get("userDefinedMetadata") or {}).get("structuredOutputKeys") or ()
    if side == "outputs" and len(keys) == len(tensors) and set(keys) != set(tensors):
        return dict(zip(keys, tensors.values(), strict=True))
    return tensors


def _choose(
    file: ModelFile, index: GraphIndex, inputs: list[str] | None, outputs: list[str] | None
) -> tuple[Tensors, Tensors]:
    """A name that the user gives may be a key of the signature or a tensor."""
    stated_inputs, stated_outputs = _stated(file, "inputs", index), _stated(file, "outputs", index)
    fed = None if inputs is None else {name: stated_inputs.get(name, name) for name in inputs}
    fetched = {name: stated_outputs.get(name, name) for name in outputs} if outputs else stated_outputs
    found = choose_tensors(index, None if fed is None else list(fed.values()), list(fetched.values()), file.path)
    if fed is None:
        keys = {tensor_name(name): key for key, name in stated_inputs.items()}
        # In the signature's order, with the inputs that it has and the outputs don't need.
        needed = {keys.get(name, node_name(name)): name for name in found[0]}
        fed = {key: name for key, name in stated_inputs.items() if key in needed or not outputs} | needed
    return fed, fetched or {node_name(name): name for name in found[1]}


def _translate(file: ModelFile, graph_def: Any, roots: list[str]) -> Any:
    """Only what `roots` need, as TensorFlow.js does not mind an op that it never runs."""
    reach = GraphIndex(graph_def).reach(roots)
    require_known_ops(file, reach.ops)
    weights, needed = read_shards(file), {node.name for node in reach.nodes}
    splits = "StringSplit" in reach.ops
    result = tf.compat.v1.GraphDef()
    result.versions.producer = graph_def.versions.producer or tf.version.GRAPH_DEF_VERSION
    result.node.extend(
        Translator(file, weights, splits).translate([node for node in graph_def.node if node.name in needed])
    )
    for function in reach.functions:
        translator = Translator(file, weights, splits, function)
        nodes = translator.translate(list(function.node_def))
        copy = result.library.function.add(signature=function.signature, node_def=nodes)
        copy.ret.update({key: translator.reference(name) for key, name in function.ret.items()})
        copy.control_ret.update(function.control_ret)
    return result


def build_graph(
    file: ModelFile, inputs: list[str] | None, outputs: list[str] | None
) -> tuple[SessionGraph, list[Binding], list[Binding]]:
    """With its tables filled. `inputs` and `outputs` replace those of the signature."""
    with file.reading():
        graph_def = _parse(file, file.topology)
        fills = _add_initializer(file, graph_def)
        index = GraphIndex(graph_def)
        fed, fetched = _choose(file, index, inputs, outputs)
        translated = _translate(file, graph_def, [*fed.values(), *fetched.values(), *fills])
    try:
        with tf.Graph().as_default() as graph, with_checks(translated):
            tf.graph_util.import_graph_def(translated, name="")
        host = SessionGraph(graph, translated)
        if fills:
            host.session.run([graph.get_operation_by_name(name) for name in fills])
    except (ValueError, tf.errors.OpError) as error:
        raise file.unsupported(f"TensorFlow can't build its graph: {essence(error)}") from error
    for op in graph.get_operations():
        if op.type == "BatchMatMulV2" and broadcasts_inner_axis(op):
            raise differing(file, op.type, op.name, "broadcasts along an inner axis")
    for name in (*fed.values(), *fetched.values()):
        if int(tensor_name(name).split(":")[1]) >= len(graph.get_operation_by_name(node_name(name)).outputs):
            raise unknown_tensor(index, name, file.path)
    sides = [[Binding(key, (tensor_name(name),)) for key, name in side.items()] for side in (fed, fetched)]
    return host, sides[0], sides[1]
