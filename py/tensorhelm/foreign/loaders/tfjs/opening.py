"""Opens either kind of model."""

from pathlib import Path

import numpy as np

from tensorhelm.base.errors import InputError, ModelError
from tensorhelm.base.protocol.models import LoadModel
from tensorhelm.foreign.loaders.keras.signature import serve_keras
from tensorhelm.foreign.loaders.keras.weights import named_weights
from tensorhelm.foreign.loaders.model import DEFAULT_SIGNATURE, LoadedModel, Source
from tensorhelm.foreign.loaders.tfjs.files import ModelFile, read_model_file
from tensorhelm.foreign.loaders.tfjs.graph.building import build_graph
from tensorhelm.foreign.loaders.tfjs.labels import read_labels
from tensorhelm.foreign.loaders.tfjs.layers.network import build_layers_model
from tensorhelm.foreign.loaders.tfjs.shards import read_shards


def _open_graph(file: ModelFile, request: LoadModel) -> LoadedModel:
    host, inputs, outputs = build_graph(file, request.inputs, request.outputs)
    return LoadedModel(
        {DEFAULT_SIGNATURE: host.signature(DEFAULT_SIGNATURE, inputs, outputs)},
        live_objects=lambda: {"graph": host.graph, "session": host.session},
    )


def _open_layers(file: ModelFile, request: LoadModel) -> LoadedModel:
    if request.inputs is not None or request.outputs is not None:
        message = f'"inputs" and "outputs" name tensors of a graph, and "{file.path}" is a layers model. Leave them out'
        raise InputError("INVALID_OPTION", f'{message}, or cut the model with "output" of tf.layers.pretrained.')
    return serve_keras(build_layers_model(file), file.path)


def open_tfjs(source: Source, request: LoadModel) -> LoadedModel:
    file = read_model_file(source.path)
    model = (_open_graph if file.is_graph else _open_layers)(file, request)
    with file.reading():
        labels = read_labels(file)
    shapes = [port.spec.shape for port in model.signatures[DEFAULT_SIGNATURE].info.outputs]
    # The metadata.json in a folder may be about something else. One sigmoid tells two classes apart.
    if labels and any(
        not shape or shape[-1] in (None, len(labels)) or (shape[-1], len(labels)) == (1, 2) for shape in shapes
    ):
        model.labels = labels
    return model


def tfjs_weights(path: Path) -> dict[str, np.ndarray]:
    """A layers model's are named as those of a Keras file. A graph gives its constants."""
    file = read_model_file(path)
    try:
        if not file.is_graph:
            return {name: weight.numpy() for name, weight in named_weights(build_layers_model(file)).items()}
    except ModelError:
        # The weights of a model with a custom layer are still good to start from.
        pass
    with file.reading():
        return read_shards(file)
