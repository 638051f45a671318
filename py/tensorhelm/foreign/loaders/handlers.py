"""Handlers for protocol/models.py."""

from pathlib import Path

import numpy as np

from tensorhelm.base.errors import InputError, ModelError
from tensorhelm.base.protocol.base import LayerSummary
from tensorhelm.base.protocol.inspecting import ReadLoadedActivations
from tensorhelm.base.protocol.models import (
    ListModelVariables,
    LoadModel,
    ModelInfo,
    ModelPort,
    ReadModelVariable,
    ResetModelState,
    RunModel,
    SummarizeModel,
)
from tensorhelm.foreign.loaders.detect import detect
from tensorhelm.foreign.loaders.formats import FORMATS
from tensorhelm.foreign.loaders.model import LoadedModel, Source, held_variables
from tensorhelm.process.values import from_tensorflow
from tensorhelm.process.wire.client import Call


def _stamp(source: Source, custom_objects: str | None) -> str:
    path = source.export or source.path
    files = [path, Path(f"{path}.index"), path / "variables" / "variables.index", *path.glob("*.*"), *source.companions]
    files += [Path(f"{path}.meta"), *([Path(custom_objects)] if custom_objects else [])]
    return " ".join(f"{file.stat().st_size}@{file.stat().st_mtime_ns}" for file in sorted(files) if file.is_file())


def _check_options(source: Source, request: LoadModel) -> None:
    given = {"inputs": request.inputs, "outputs": request.outputs, "tags": request.tags}
    for option, value in (given | {"customObjects": request.custom_objects}).items():
        if value is not None and option not in FORMATS[source.kind].options:
            message = f'"{option}" has no meaning for "{request.path}", whose format is {source.kind}. Leave it out.'
            raise InputError("INVALID_OPTION", message)


def open_model(request: LoadModel, call: Call) -> ModelInfo:
    source = detect(request.path)
    _check_options(source, request)
    row = FORMATS[source.kind]
    if row.open is None:
        return ModelInfo(source.kind, str(source.path), "", [], [])
    try:
        stamp = _stamp(source, request.custom_objects)
        model = row.open(source, request)
    except InputError as error:
        if not (request.inspect and error.code in ("MISSING_OPTION", "WEIGHTS_ONLY")):
            raise
        read = row.weights if source.kind != "frozenGraph" else None
        model = LoadedModel(
            find_variables=lambda: held_variables((read and read(source.path)) or {}), remark=str(error)
        )
    except OSError as error:
        raise InputError("UNREADABLE_FILE", f'"{request.path}" can\'t be read: {error}') from error
    kind = "keras" if source.kind == "kerasWeights" else source.kind
    path = source.path.parent if kind == "estimator" else source.path
    signatures = [signature.info for signature in model.signatures.values()]
    handle = call.client.keep(model)
    return ModelInfo(kind, str(path), stamp, signatures, model.tags, model.remark, handle, model.labels)


def is_quick(request: RunModel, call: Call) -> bool:
    model = call.client.get(request.handle, LoadedModel)
    signature = model.signatures.get(request.signature)
    # A call in progress may hold a lock that this one would wait for.
    return bool(signature and not model.running and signature.is_quick(call.tensors, tuple(request.omitted or ())))


def run(request: RunModel, call: Call) -> None:
    model = call.client.get(request.handle, LoadedModel)
    if request.signature not in model.signatures:
        raise InputError("UNKNOWN_SIGNATURE", f'The model has no signature "{request.signature}".')
    model.running.add(call)
    try:
        call.reply_tensors = model.signatures[request.signature](call.tensors, tuple(request.omitted or ()))
    finally:
        model.running.discard(call)


def activations(request: ReadLoadedActivations, call: Call) -> list[str]:
    model = call.client.get(request.handle, LoadedModel)
    if model.find_activations is None:
        advice = 'To get the tensors inside a graph, name them in "outputs" of loadModel.'
        raise ModelError(
            "UNSUPPORTED_MODEL", f"Only Keras models and layers models of TensorFlow.js have layers. {advice}"
        )
    found = model.find_activations(call.tensors)
    call.reply_tensors = [from_tensorflow(value) for name, value in found.items() if name in (request.names or found)]
    return list(found)


def list_variables(request: ListModelVariables, call: Call) -> list[ModelPort]:
    variables = call.client.get(request.handle, LoadedModel).variables
    return [ModelPort(name, variable.spec) for name, variable in variables.items()]


def read_variable(request: ReadModelVariable, call: Call) -> None:
    variable = call.client.get(request.handle, LoadedModel).variables.get(request.name)
    if variable is None:
        raise InputError("UNKNOWN_VARIABLE", f'The model has no variable "{request.name}".')
    call.reply_tensors = [variable.read()]


def summary(request: SummarizeModel, call: Call) -> list[LayerSummary]:
    return call.client.get(request.handle, LoadedModel).find_layers()


def reset_state(request: ResetModelState, call: Call) -> None:
    model = call.client.get(request.handle, LoadedModel)
    if not model.states and any(signature.info.stateful for signature in model.signatures.values()):
        message = "Only a Keras file says which of its variables are a state. Load this model again to reset it."
        raise ModelError("UNSUPPORTED_MODEL", message)
    for state in model.states:
        state.assign(np.zeros(state.shape, state.numpy().dtype))
