"""Hands each format to its reader."""

import functools
from pathlib import Path
from typing import get_args

import tensorflow as tf

from tensorhelm.errors import InputError
from tensorhelm.loaders import refusals
from tensorhelm.loaders.checkpoints import Checkpoint, has_values
from tensorhelm.loaders.detect import Source
from tensorhelm.loaders.graphs import opening as graphs
from tensorhelm.loaders.keras.signature import open_keras
from tensorhelm.loaders.keras.weights import stored_weights
from tensorhelm.loaders.model import LoadedModel, StoredVariable
from tensorhelm.loaders.tflite import open_tflite
from tensorhelm.protocol.base import DType
from tensorhelm.protocol.models import LoadModel
from tensorhelm.values import spec_of

_GRAPH_FORMATS = ("savedModel", "estimator", "checkpoint", "frozenGraph")


def check_options(source: Source, request: LoadModel) -> None:
    applies = {
        "inputs": (request.inputs, source.kind in _GRAPH_FORMATS),
        "outputs": (request.outputs, source.kind in _GRAPH_FORMATS),
        "tags": (request.tags, source.kind == "savedModel" or source.export is not None),
        "customObjects": (request.custom_objects, source.kind == "keras"),
    }
    for option, (value, is_used) in applies.items():
        if value is not None and not is_used:
            message = f'"{option}" has no meaning for "{request.path}", whose format is {source.kind}. Leave it out.'
            raise InputError("INVALID_OPTION", message)


def _checkpoint_variables(prefix: Path) -> dict[str, StoredVariable]:
    checkpoint = Checkpoint(prefix)
    specs = {name: spec for name, spec in checkpoint.specs.items() if spec.dtype.name in get_args(DType)}
    return {
        name: StoredVariable(spec_of(spec), functools.partial(checkpoint.read, name)) for name, spec in specs.items()
    }


def _open_estimator(source: Source, request: LoadModel) -> LoadedModel:
    # Read now, because a run that is still going will rotate this checkpoint away.
    values = {name: (stored.spec, stored.read()) for name, stored in _checkpoint_variables(source.path).items()}
    if source.export:
        model = graphs.open_saved_model(source.export, request)
    elif request.inputs is not None or request.outputs is not None:
        model = graphs.open_meta_graph(source.path, request)
    else:
        advice = 'Name tensors of its training graph in "inputs" and "outputs" to predict with that.'
        model = LoadedModel(remark=f'"{source.path.parent}" has variables but no export. {advice}')
    model.find_variables = lambda: {name: StoredVariable(spec, value.view) for name, (spec, value) in values.items()}
    return model


def _open(source: Source, request: LoadModel) -> LoadedModel:
    if source.kind == "savedModel":
        return graphs.open_saved_model(source.path, request)
    if source.kind == "estimator":
        return _open_estimator(source, request)
    if source.kind == "checkpoint":
        return graphs.open_meta_graph(source.path, request)
    if source.kind == "frozenGraph":
        return graphs.open_frozen_graph(source.path, request)
    if source.kind == "tflite":
        return open_tflite(source.path)
    if source.kind == "kerasWeights":
        raise refusals.weights_only(source.path, "it was written by save_weights")
    return open_keras(source.path, request)


def _variables_alone(source: Source) -> dict[str, StoredVariable]:
    if source.kind == "kerasWeights":
        values = stored_weights(source.path).items()
        return {name: StoredVariable(spec_of(tf.TensorSpec(v.shape, v.dtype)), v.view) for name, v in values}
    prefix = source.path / "variables" / "variables" if source.kind == "savedModel" else source.path
    return _checkpoint_variables(prefix) if has_values(prefix) else {}


def open_source(source: Source, request: LoadModel) -> LoadedModel:
    try:
        return _open(source, request)
    except InputError as error:
        if not request.inspect or error.code not in ("MISSING_OPTION", "WEIGHTS_ONLY"):
            raise
        return LoadedModel(find_variables=lambda: _variables_alone(source), remark=str(error))
    except OSError as error:
        raise InputError("UNREADABLE_FILE", f'"{request.path}" can\'t be read: {error}') from error
