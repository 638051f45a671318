"""Handlers for protocol/embedded.py."""

import contextlib
from collections.abc import Iterator, Sequence

from tensorhelm.base.errors import InputError, ModelError, TensorhelmError, essence
from tensorhelm.base.protocol import embedded as protocol
from tensorhelm.foreign.embedded import image_encoders, pretrained
from tensorhelm.foreign.embedded.from_keras.compile_settings import describe_object, stored_settings
from tensorhelm.foreign.embedded.from_keras.keras_training import KerasModel
from tensorhelm.foreign.embedded.from_python.python_model import model_function, pack_python_model
from tensorhelm.foreign.embedded.keras_sources import (
    KERAS_METADATA,
    application,
    custom_objects,
    locate,
    open_keras_source,
    tracing_keras,
)
from tensorhelm.foreign.embedded.saved_models import from_saved_model
from tensorhelm.foreign.embedded.tfjs_models import from_tfjs
from tensorhelm.graph.bundles.bundle import Packer
from tensorhelm.process.wire.client import Call


@contextlib.contextmanager
def _building(what: str) -> Iterator[None]:
    try:
        with tracing_keras():
            yield
    except (TensorhelmError, MemoryError):
        raise
    except Exception as error:
        raise ModelError("BUILD_FAILED", f"{what} can't be built: {essence(error)}") from error


@contextlib.contextmanager
def _opened(
    source: protocol.ModelSource,
    trainable: bool,
    outputs: list[str] | None,
    call: Call,
    *,
    starts: Sequence[str] = (),
    cuts_head: bool = False,
) -> Iterator[pretrained.Pretrained]:
    found, what = locate(source), f'"{source.name}"'
    if found and found.kind not in ("savedModel", "keras", "kerasWeights", "tfjs"):
        message = f"{what} can't be a layer: its format is {found.kind}."
        advice = 'Give a Keras file, a SavedModel or a TensorFlow.js model, or take its weights with "warmStart".'
        raise InputError("UNKNOWN_FORMAT", f"{message} {advice}")
    # Only Keras knows the layers inside a SavedModel.
    wants_layers = found and (outputs or starts or cuts_head) and (found.path / KERAS_METADATA).exists()
    if found and found.kind == "tfjs":
        with _building(what):
            yield from_tfjs(found.path, trainable, outputs, starts, cuts_head)
    elif found and found.kind == "savedModel" and not wants_layers:
        if starts:
            raise InputError("INVALID_OPTION", f'{what} has no layers of Keras to start from. Leave out "input".')
        with _building(what):
            yield from_saved_model(found.path, source.allow_code)
    else:
        model = open_keras_source(source, found, call.client)
        with _building(what), pretrained.all_trainable(model) if trainable else contextlib.nullcontext():
            names = outputs or (image_encoders.cut_before_head(model) if cuts_head else None)
            yield pretrained.from_keras(model, source.name, names, bool(source.custom_objects), starts)


def embed_layer(request: protocol.EmbedLayer, call: Call) -> protocol.EmbeddedLayer | None:
    if (found := locate(request.source)) and found.kind == "tensorhelm":
        return None
    with _opened(request.source, request.trainable, request.outputs, call, starts=request.inputs or ()) as model:
        packer, outputs, penalized = pretrained.pack_layer(model, request.trainable, request.outputs)
        asset = packer.finish()
    return protocol.EmbeddedLayer(call.client.keep(asset), asset.name, list(model.inputs), outputs, penalized)


def embed_image_encoder(request: protocol.EmbedImageEncoder, call: Call) -> protocol.ImageEncoder:
    source, output = request.source, request.output
    scale = image_encoders.scaling_to(request.pixel_range or (0, 255))
    is_file = locate(source) is not None
    if not is_file and source.proxy is None:
        source.application.include_top = False
        if not request.pixel_range:
            scale = image_encoders.scaling_of_application(application(source.name))
    with _opened(source, request.trainable, [output] if output else None, call, cuts_head=True) as model:
        encoder, size = image_encoders.as_image_encoder(model, source.name, output, scale)
        packer, _, _ = pretrained.pack_layer(encoder, request.trainable, None)
        asset = packer.finish()
    name = source.path if is_file else source.name
    return protocol.ImageEncoder(call.client.keep(asset), asset.name, name, size, packer.output_shape("inference")[-1])


def open_keras(request: protocol.OpenKerasModel, call: Call) -> protocol.OpenedKerasModel:
    source, found = request.source, locate(request.source)
    model = open_keras_source(source, found, call.client)
    given = {"optimizer": request.optimizer, "loss": request.loss, "metrics": request.metrics}
    settings = stored_settings(model, found) | {key: value for key, value in given.items() if value is not None}
    with _building(f'"{source.name}"'):
        kept = KerasModel(model, source.name, settings, custom_objects(source))
    # RMSprop is the default of Keras's compile.
    stored = settings["optimizer"] or "rmsprop"
    optimizer = None if request.has_optimizer else describe_object(stored, "optimizers")
    return protocol.OpenedKerasModel(
        call.client.keep(kept), kept.inputs, kept.input_names, kept.output_names, optimizer
    )


def _model(packer: Packer, traces: dict[str, protocol.EmbeddedTrace], call: Call) -> protocol.EmbeddedModel:
    asset = packer.finish()
    return protocol.EmbeddedModel(call.client.keep(asset), asset.name, traces)


def embed_keras(request: protocol.EmbedKerasModel, call: Call) -> protocol.EmbeddedModel:
    with _building("The Keras model"):
        return _model(*call.client.get(request.handle, KerasModel).pack(request.element), call)


def check_python(request: protocol.CheckPythonModel, call: Call) -> None:
    model_function(request.function)


def embed_python(request: protocol.EmbedPythonModel, call: Call) -> protocol.EmbeddedModel:
    with _building(request.function.name):
        return _model(*pack_python_model(request, call.client.warn), call)
