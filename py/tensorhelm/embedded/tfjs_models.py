"""A TensorFlow.js model as a layer."""

import dataclasses
from pathlib import Path

from tensorhelm.embedded.graph_copy import GraphCopy
from tensorhelm.embedded.pretrained import Pretrained, from_keras
from tensorhelm.errors import InputError
from tensorhelm.loaders.tfjs.files import ModelFile, read_model_file
from tensorhelm.loaders.tfjs.graph.building import build_graph
from tensorhelm.loaders.tfjs.layers.network import build_layers_model


def _from_graph(file: ModelFile, names: list[str] | None) -> Pretrained:
    host, inputs, outputs = build_graph(file, None, names)
    function = GraphCopy(host, {}).function(inputs, outputs)
    return Pretrained(
        {binding.key: spec for binding, spec in zip(inputs, function.structured_input_signature[0], strict=True)},
        lambda values, _: (dict(zip((each.key for each in outputs), function(*values), strict=True)), []),
        {},
    )


def from_tfjs(path: Path, trainable: bool, outputs: list[str] | None) -> Pretrained:
    file = read_model_file(path)
    if file.is_graph and trainable:
        message = f'"{path}" is a TensorFlow.js graph model, whose weights are constants. Leave out "trainable"'
        raise InputError("INVALID_OPTION", f"{message}, and train the layers that follow it.")
    if file.is_graph:
        return _from_graph(file, outputs)
    model = build_layers_model(file)
    if trainable:
        model.trainable = True
    # Its layers get their masks by the rules of TensorFlow.js, which has none from outside.
    return dataclasses.replace(from_keras(model, str(path), outputs, False), takes_masks=False)
