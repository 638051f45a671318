"""A SavedModel as a layer: its `__call__`, or else its default signature."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import ModelError
from tensorhelm.foreign.embedded.graph_copy import GraphCopy
from tensorhelm.foreign.embedded.pretrained import Pretrained
from tensorhelm.foreign.loaders.graphs.opening import read_saved_model, restore_saved_model
from tensorhelm.foreign.loaders.graphs.saved_functions import SavedCall, load_objects, saved_calls
from tensorhelm.foreign.loaders.graphs.signature_defs import bindings_of
from tensorhelm.foreign.loaders.graphs.variables import variable_defs
from tensorhelm.foreign.loaders.graphs.what_runs import require_safe_objects
from tensorhelm.foreign.loaders.members import by_unique_name, leaf_keys
from tensorhelm.foreign.loaders.model import DEFAULT_SIGNATURE
from tensorhelm.foreign.loaders.walk import node_name


def _default_signature(signatures: Mapping[str, Any], directory: Path) -> Any:
    names = [name for name in signatures if not name.startswith("__saved_model_")]
    if DEFAULT_SIGNATURE not in names and len(names) != 1:
        message = f'"{directory}" has no __call__ and no signature "{DEFAULT_SIGNATURE}", so it can\'t be a layer.'
        raise ModelError("NO_SIGNATURE", message)
    return signatures[DEFAULT_SIGNATURE if DEFAULT_SIGNATURE in names else names[0]]


def _from_objects(root: Any, directory: Path) -> Pretrained:
    calls = saved_calls(getattr(root, "__call__", None))  # noqa: B004
    inference = calls[0] if calls else SavedCall(_default_signature(root.signatures, directory))
    unnamed = [(spec.shape, spec.dtype) for spec in inference.specs]
    alike = (each for each in calls if [(spec.shape, spec.dtype) for spec in each.specs] == unnamed)
    training_call = next((each for each in alike if each.is_training), inference)

    def weight_penalties() -> list[Any]:
        return [loss() for loss in getattr(root, "regularization_losses", ())]

    def call(values: Sequence[Any], training: bool) -> tuple[dict[str, Any], list[Any]]:
        result = (training_call if training else inference)(*values)
        return dict(zip(leaf_keys(result, (), "output"), tf.nest.flatten(result), strict=True)), weight_penalties()

    used = {id(each): each for saved in (inference, training_call) for each in saved.function.variables}.values()
    weights = by_unique_name((each.name.removesuffix(":0"), (each, each.trainable)) for each in used)
    return Pretrained(dict(zip(inference.keys, inference.specs, strict=True)), call, weights, weight_penalties)


def _from_graph(meta_graph: Any, directory: Path, allow_code: bool) -> Pretrained:
    signature = _default_signature(meta_graph.signature_def, directory)
    inputs, outputs = list(bindings_of(signature.inputs, True)), list(bindings_of(signature.outputs, False))
    copy = GraphCopy(restore_saved_model(meta_graph, directory, allow_code), {})
    function = copy.function(inputs, outputs)
    trainable = {node.variable.name for node in meta_graph.object_graph_def.nodes if node.variable.trainable}
    trainable |= {node_name(each.variable_name) for each in variable_defs(meta_graph, "trainable_variables")}
    return Pretrained(
        {binding.key: spec for binding, spec in zip(inputs, function.structured_input_signature[0], strict=True)},
        lambda values, _: (dict(zip((each.key for each in outputs), function(*values), strict=True)), []),
        {name: (variable, name in trainable) for name, variable in copy.variables.items()},
    )


def from_saved_model(directory: Path, allow_code: bool) -> Pretrained:
    meta_graph = read_saved_model(directory, None)
    if meta_graph.HasField("object_graph_def"):
        if not allow_code:
            require_safe_objects(meta_graph, directory)
        try:
            return _from_objects(load_objects(directory, list(meta_graph.meta_info_def.tags)), directory)
        except ModelError as error:
            # The objects of many real models can't be rebuilt, but their graphs run.
            if error.code != "UNSUPPORTED_MODEL":
                raise
    return _from_graph(meta_graph, directory, allow_code)
