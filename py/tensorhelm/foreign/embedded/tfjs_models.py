"""A TensorFlow.js model as a layer."""

import dataclasses
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import InputError
from tensorhelm.foreign.embedded.graph_copy import GraphCopy
from tensorhelm.foreign.embedded.image_encoders import cut_before_head
from tensorhelm.foreign.embedded.pretrained import Pretrained, from_keras
from tensorhelm.foreign.loaders.tfjs.files import ModelFile, read_model_file
from tensorhelm.foreign.loaders.tfjs.graph.building import build_graph
from tensorhelm.foreign.loaders.tfjs.layers.network import build_layers_model


def _from_graph(file: ModelFile, names: list[str] | None, starts: Sequence[str]) -> Pretrained:
    host, inputs, outputs = build_graph(file, list(starts) or None, names)
    tensors = {each.key: host.graph.get_tensor_by_name(each.tensors[0]) for each in inputs}
    specs = {key: tf.TensorSpec(tensor.shape, tensor.dtype) for key, tensor in tensors.items()}
    ops = {node.op for node in host.index.nodes.values()}
    if "Enter" in ops and "HashTableV2" not in ops:
        # A tf.function puts stateful ops in order with edges that a loop of TensorFlow 1 does not allow.
        def run(*values: Any) -> Any:
            fed = {tensor.name: value for tensor, value in zip(tensors.values(), values, strict=True)}
            return tf.graph_util.import_graph_def(host.definition(), fed, [each.tensors[0] for each in outputs])

        function = tf.compat.v1.wrap_function(run, list(specs.values()))
    else:
        function = GraphCopy(host, {}).function(inputs, outputs)
    return Pretrained(
        specs,
        lambda values, _: (dict(zip((each.key for each in outputs), function(*values), strict=True)), []),
        {},
    )


def from_tfjs(
    path: Path, trainable: bool, outputs: list[str] | None, starts: Sequence[str], cuts_head: bool
) -> Pretrained:
    file = read_model_file(path)
    if file.is_graph and trainable:
        message = f'"{path}" is a TensorFlow.js graph model, whose weights are constants. Leave out "trainable"'
        raise InputError("INVALID_OPTION", f"{message}, and train the layers that follow it.")
    if file.is_graph:
        return _from_graph(file, outputs, starts)
    model = build_layers_model(file)
    if trainable:
        model.trainable = True
    outputs = outputs or (cut_before_head(model) if cuts_head else None)
    # Its layers get their masks by the rules of TensorFlow.js, which has none from outside.
    return dataclasses.replace(from_keras(model, str(path), outputs, False, starts), takes_masks=False)
