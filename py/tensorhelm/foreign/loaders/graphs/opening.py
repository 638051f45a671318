"""Opens the formats that hold a TensorFlow graph: SavedModels, TF1 checkpoints and frozen graphs.

All of them run in a session. `tf.saved_model.load` rebuilds Python objects as well, and fails on many real models.
"""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

import tensorflow as tf
from tensorflow.core.protobuf import meta_graph_pb2, saved_model_pb2

from tensorhelm.base.errors import InputError, ModelError, essence
from tensorhelm.base.protocol.models import LoadModel
from tensorhelm.devices.gpu.stored_checks import with_checks
from tensorhelm.foreign.loaders import refusals
from tensorhelm.foreign.loaders.checkpoints import ReadablePrefix, check_files, checkpoint_values, has_values
from tensorhelm.foreign.loaders.graphs.finding import saved_model_file
from tensorhelm.foreign.loaders.graphs.protos import read_graph_def, read_proto
from tensorhelm.foreign.loaders.graphs.repair import drop_nodes, drop_refused_shapes, prepare_graph
from tensorhelm.foreign.loaders.graphs.saved_functions import open_functions
from tensorhelm.foreign.loaders.graphs.session import Binding, SessionGraph
from tensorhelm.foreign.loaders.graphs.signature_defs import stated_signatures
from tensorhelm.foreign.loaders.graphs.tensor_names import choose_tensors, downstream, unknown_tensor
from tensorhelm.foreign.loaders.graphs.variables import (
    VARIABLE_OPS,
    adopt_variables,
    session_variables,
    variable_defs,
    whole_variables,
)
from tensorhelm.foreign.loaders.graphs.what_runs import Tensors, require_safe_graph, require_safe_objects
from tensorhelm.foreign.loaders.model import DEFAULT_SIGNATURE, LoadedModel, Source, held_variables
from tensorhelm.foreign.loaders.walk import GraphIndex, node_name, tensor_name
from tensorhelm.graph.bundles.missing_ops import missing_op_error, unavailable_ops


def _import(meta_graph: Any, path: Path) -> SessionGraph:
    """Leaves out the collections: they only serve further training, and old ones often fail to load."""
    prepare_graph(meta_graph.graph_def)
    while True:
        try:
            with tf.Graph().as_default() as graph, with_checks(meta_graph.graph_def):
                producer_ops = meta_graph.meta_info_def.stripped_op_list
                tf.graph_util.import_graph_def(meta_graph.graph_def, name="", producer_op_list=producer_ops)
            return SessionGraph(graph, meta_graph.graph_def)
        except (ValueError, tf.errors.OpError) as error:
            if not drop_refused_shapes(meta_graph.graph_def, str(error)):
                raise ModelError("UNSUPPORTED_MODEL", f'TensorFlow can\'t build "{path}": {essence(error)}') from error


def _collected(meta_graph: Any, key: str) -> list[str]:
    return list(meta_graph.collection_def[key].node_list.value) if key in meta_graph.collection_def else []


def _restore(host: SessionGraph, meta_graph: Any, prefix: Path) -> None:
    saver = meta_graph.saver_def
    if not any(node.op in VARIABLE_OPS or "Mutable" in node.op for node in host.index.nodes.values()):
        return
    if not has_values(prefix):
        raise refusals.damaged(prefix.parent, "model", f'its variables ("{prefix.name}.index") are missing.')
    check_files(prefix)
    readable = ReadablePrefix(prefix)
    try:
        if not saver.restore_op_name and (made := adopt_variables(host, variable_defs(meta_graph, "variables"))):
            saver = made.as_saver_def()
        host.session.run(saver.restore_op_name, {saver.filename_tensor_name: readable.path})
    except (tf.errors.OpError, ValueError) as error:
        raise refusals.damaged(prefix, "checkpoint", error) from error


def _initialize(host: SessionGraph, names: Iterable[str], path: Path, feeds: dict[str, str] | None = None) -> None:
    try:
        if ops := [host.graph.get_operation_by_name(node_name(name)) for name in names]:
            host.session.run(ops, feeds)
    except tf.errors.OpError as error:
        raise refusals.damaged(path, "model", f"its tables and assets can't be set up: {essence(error)}") from error


def _used_nodes(index: GraphIndex, tensors: Tensors) -> set[str]:
    return {node.name for node in index.reach(tensors[1], map(tensor_name, tensors[0])).nodes}


def _table_initializers(index: GraphIndex, tensors: Tensors) -> list[str]:
    """Only those of the tables in use: the others may read files that stayed on the machine that trained."""
    used = _used_nodes(index, tensors)
    fills = (node for node in index.nodes.values() if node.op.startswith(("InitializeTable", "LookupTableImport")))
    fills = (node for node in fills if node_name(node.input[0]) in used)
    return [node.name for node in fills if "Mutable" not in index.nodes[node_name(node.input[0])].op]


def _checkpoint_initializers(meta_graph: Any, tensors: Tensors | None) -> list[str]:
    """What a checkpoint holds no values for. An unused local variable may list the files of the training data."""
    index = GraphIndex(meta_graph.graph_def)
    used = _used_nodes(index, tensors) if tensors else index.nodes
    local = (each for each in variable_defs(meta_graph, "local_variables") if node_name(each.variable_name) in used)
    tables = _table_initializers(index, tensors) if tensors else _collected(meta_graph, "table_initializer")
    return [name for name in (*(each.initializer_name for each in local), *tables) if node_name(name) in index.nodes]


def _model(host: SessionGraph, meta_graph: Any, tensors: Tensors | None, path: Path) -> LoadedModel:
    definitions, variables = variable_defs(meta_graph, "variables"), session_variables(host, meta_graph)
    model = LoadedModel(
        find_variables=lambda: whole_variables(variables, definitions),
        live_objects=lambda: {"graph": host.graph, "session": host.session, "variables": variables},
        tags=sorted(meta_graph.meta_info_def.tags),
    )
    if tensors is None:
        model.signatures, refused = stated_signatures(host, meta_graph)
        model.remark = "\n".join(refused) or None
        return model
    for name in [*tensors[0], *tensors[1]]:
        if int(tensor_name(name).split(":")[1]) >= len(host.graph.get_operation_by_name(node_name(name)).outputs):
            raise unknown_tensor(host.index, name, path)
    inputs, outputs = ([Binding(name, (tensor_name(name),)) for name in dict.fromkeys(side)] for side in tensors)
    model.signatures = {DEFAULT_SIGNATURE: host.signature(DEFAULT_SIGNATURE, inputs, outputs)}
    return model


def _states_signatures(meta_graph: Any) -> bool:
    return any(not name.startswith("__saved_model_") for name in meta_graph.signature_def)


def _chosen_tensors(meta_graph: Any, request: LoadModel, path: Path) -> Tensors | None:
    """None where the model's own signatures apply."""
    if _states_signatures(meta_graph) and request.inputs is None and request.outputs is None:
        return None
    return choose_tensors(GraphIndex(meta_graph.graph_def), request.inputs, request.outputs, path)


def _require_ops(meta_graph: Any, tensors: Tensors | None, path: Path) -> None:
    """A training graph often has ops from other packages that the outputs don't depend on. Those are dropped."""
    if not (missing := unavailable_ops(meta_graph.graph_def)):
        return
    index = GraphIndex(meta_graph.graph_def)
    if tensors is None:
        raise missing_op_error(path, missing)
    lost = downstream(index, (node.name for node in index.nodes.values() if node.op in missing))
    needed = [*tensors[0], *tensors[1], meta_graph.saver_def.restore_op_name]
    if lost & set(map(node_name, needed)) or missing & index.reach(needed).ops:
        raise missing_op_error(path, missing & index.reach(needed).ops)
    drop_nodes(meta_graph.graph_def, lost)


def _choose_meta_graph(meta_graphs: Any, tags: list[str] | None, path: Path) -> Any:
    if tags is None and len(meta_graphs) == 1:
        return meta_graphs[0]
    wanted = {"serve"} if tags is None else set(tags)
    for meta_graph in meta_graphs:
        if set(meta_graph.meta_info_def.tags) == wanted:
            return meta_graph
    present = " or ".join(str(list(meta_graph.meta_info_def.tags)) for meta_graph in meta_graphs)
    raise InputError("UNKNOWN_TAGS", f'"{path}" has no graph tagged {sorted(wanted)}. Set "tags" to {present}.')


def _asset_feeds(meta_graph: Any, directory: Path) -> dict[str, str]:
    assets = list(meta_graph.asset_file_def)
    if not assets and "saved_model_assets" in meta_graph.collection_def:
        packed = meta_graph.collection_def["saved_model_assets"].any_list.value
        assets = [meta_graph_pb2.AssetFileDef.FromString(each.value) for each in packed]
    paths = {asset.tensor_info.name: directory / "assets" / asset.filename for asset in assets}
    for path in paths.values():
        # A table would take a pointer's three lines for its vocabulary.
        if path.is_file():
            refusals.refuse_pointer(path)
    return {name: str(path) for name, path in paths.items()}


def read_saved_model(directory: Path, tags: list[str] | None) -> Any:
    """The meta graph with these tags, all of whose ops are installed."""
    file = saved_model_file(directory)
    assert file is not None
    meta_graphs = read_proto(file, saved_model_pb2.SavedModel(), "SavedModel").meta_graphs
    if not meta_graphs:
        raise refusals.damaged(file, "SavedModel", "it holds no graph.")
    meta_graph = _choose_meta_graph(meta_graphs, tags, directory)
    _require_ops(meta_graph, None, directory)
    return meta_graph


def restore_saved_model(
    meta_graph: Any, directory: Path, allow_code: bool, tensors: Tensors | None = None
) -> SessionGraph:
    stated = meta_graph.signature_def.get("__saved_model_init_op")
    initializers = [info.name for info in stated.outputs.values()] if stated else []
    initializers = initializers or _collected(meta_graph, "saved_model_main_op")
    initializers = initializers or _collected(meta_graph, "legacy_init_op")
    assets = _asset_feeds(meta_graph, directory)
    if not allow_code:
        require_safe_graph(meta_graph, directory, tensors, initializers, assets)
    host = _import(meta_graph, directory)
    _restore(host, meta_graph, directory / "variables" / "variables")
    _initialize(host, initializers, directory, assets)
    return host


def open_saved_model(source: Source, request: LoadModel) -> LoadedModel:
    directory = source.export or source.path
    meta_graph = read_saved_model(directory, request.tags)
    if meta_graph.HasField("object_graph_def") and not _states_signatures(meta_graph) and not request.outputs:
        if not request.allow_code:
            require_safe_objects(meta_graph, directory)
        return open_functions(directory, list(meta_graph.meta_info_def.tags))
    tensors = _chosen_tensors(meta_graph, request, directory)
    host = restore_saved_model(meta_graph, directory, request.allow_code, tensors)
    return _model(host, meta_graph, tensors, directory)


def open_meta_graph(source: Source, request: LoadModel) -> LoadedModel:
    prefix, path = source.path, Path(f"{source.path}.meta")
    if not path.is_file():
        raise refusals.weights_only(prefix, f'there is no "{path.name}" beside it')
    meta_graph = read_proto(path, meta_graph_pb2.MetaGraphDef(), "graph")
    if not meta_graph.graph_def.node:
        raise refusals.damaged(path, "graph", "it holds no nodes.")
    tensors = _chosen_tensors(meta_graph, request, path)
    _require_ops(meta_graph, tensors, path)
    initializers = _checkpoint_initializers(meta_graph, tensors)
    if not request.allow_code:
        require_safe_graph(meta_graph, path, tensors, initializers, {})
    host = _import(meta_graph, path)
    _restore(host, meta_graph, prefix)
    _initialize(host, initializers, path)
    return _model(host, meta_graph, tensors, path)


def open_estimator(source: Source, request: LoadModel) -> LoadedModel:
    # Read now, because a run that is still going will rotate this checkpoint away.
    variables = held_variables(checkpoint_values(source.path) or {})
    if source.export:
        model = open_saved_model(source, request)
    elif request.tags is not None:
        raise InputError("INVALID_OPTION", f'"tags" has no meaning for "{request.path}": it has no export.')
    elif request.inputs is not None or request.outputs is not None:
        model = open_meta_graph(source, request)
    else:
        advice = 'Name tensors of its training graph in "inputs" and "outputs" to predict with that.'
        model = LoadedModel(remark=f'"{source.path.parent}" has variables but no export. {advice}')
    model.find_variables = lambda: variables
    return model


def open_frozen_graph(source: Source, request: LoadModel) -> LoadedModel:
    path = source.path
    meta_graph = meta_graph_pb2.MetaGraphDef(graph_def=read_graph_def(path))
    index = GraphIndex(meta_graph.graph_def)
    if not request.outputs and any(node.op in VARIABLE_OPS for node in index.nodes.values()):
        raise refusals.not_frozen(path)
    tensors = choose_tensors(index, request.inputs, request.outputs, path)
    if index.reach(tensors[1], map(tensor_name, tensors[0])).ops & set(VARIABLE_OPS):
        raise refusals.not_frozen(path)
    _require_ops(meta_graph, tensors, path)
    initializers = _table_initializers(GraphIndex(meta_graph.graph_def), tensors)
    if not request.allow_code:
        require_safe_graph(meta_graph, path, tensors, initializers, {})
    host = _import(meta_graph, path)
    _initialize(host, initializers, path)
    return _model(host, meta_graph, tensors, path)
