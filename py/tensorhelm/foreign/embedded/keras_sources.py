"""Gets a Keras model from a file, from `keras.applications` or from a live proxy."""

import contextlib
import inspect
import json
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import keras
import msgspec
import tensorflow as tf

from tensorhelm.base.errors import InputError, ModelError, essence
from tensorhelm.base.packages import DOWNLOADS_FORBIDDEN, is_offline
from tensorhelm.base.protocol.embedded import ModelSource
from tensorhelm.foreign.loaders.detect import detect
from tensorhelm.foreign.loaders.graphs.opening import read_saved_model
from tensorhelm.foreign.loaders.graphs.what_runs import require_safe_objects
from tensorhelm.foreign.loaders.keras.code import find_code
from tensorhelm.foreign.loaders.keras.files import load_keras_model, loading, read_custom_objects
from tensorhelm.foreign.loaders.keras.legacy import import_tf_keras
from tensorhelm.foreign.loaders.model import Source
from tensorhelm.foreign.loaders.tfjs.files import read_model_file
from tensorhelm.foreign.loaders.tfjs.layers.network import build_layers_model
from tensorhelm.graph.core.randomness import derive, keras_draws_from, repeatable_construction
from tensorhelm.private.building import fresh_keras_names
from tensorhelm.private.keras_downloads import refusing_downloads
from tensorhelm.process.live.objects import proxied
from tensorhelm.process.wire.client import Client

KERAS_METADATA = "keras_metadata.pb"


def application(name: str) -> Any:
    functions = {key.lower(): value for key, value in vars(keras.applications).items() if inspect.isfunction(value)}
    return functions.get(re.sub(r"^(tf\.)?(keras\.)?applications\.", "", name).replace("_", "").lower())


def locate(source: ModelSource) -> Source | None:
    """None for a proxy and for an application."""
    if source.proxy is None and not Path(source.path).exists() and application(source.name):
        return None
    try:
        found = detect(source.path) if source.proxy is None else None
    except InputError as error:
        if error.code != "NOT_FOUND" or not source.name.isalnum():
            raise
        raise InputError(error.code, f'{error} Nor is "{source.name}" one of keras.applications.') from None
    if source.application_options:
        message = f'"{source.application_options[0]}" is only for keras.applications, not for "{source.name}".'
        raise InputError("INVALID_OPTION", f"{message} Leave it out.")
    if found and found.kind == "tfjs" and source.custom_objects:
        raise InputError("INVALID_OPTION", '"customObjects" has no meaning for a TensorFlow.js model. Leave it out.')
    return found


def _build_application(source: ModelSource) -> Any:
    given = msgspec.structs.asdict(source.application)
    options = {key: value for key, value in given.items() if value is not None or key == "weights"}
    if "input_shape" in options:
        options["input_shape"] = tuple(options["input_shape"])
    downloads = refusing_downloads(DOWNLOADS_FORBIDDEN) if is_offline() else contextlib.nullcontext()
    try:
        with repeatable_construction(source.seed, source.name), downloads:
            return application(source.name)(**options)
    except Exception as error:
        if "URL fetch failure" not in str(error):
            raise ModelError(
                "BUILD_FAILED", f"keras.applications can't build {source.name}: {essence(error)}"
            ) from error
        raise InputError(
            "DOWNLOAD_FAILED",
            f"The ImageNet weights of {source.name} could not be downloaded: {essence(error)}\n"
            'Set "weights" to the path of that file, or to null for random weights.',
        ) from error


def saved_keras_configs(directory: Path) -> list[Any]:
    """What Keras 2 noted in a SavedModel about the model, which comes first, and about each layer."""
    if (directory / KERAS_METADATA).is_file():
        import_tf_keras()
        from tf_keras.protobuf.saved_metadata_pb2 import SavedMetadata

        nodes = SavedMetadata.FromString((directory / KERAS_METADATA).read_bytes()).nodes
        return [json.loads(node.metadata) for node in sorted(nodes, key=lambda node: node.node_id)]
    # Before TensorFlow 2.5, the notes were in the SavedModel itself.
    objects = [node.user_object for node in read_saved_model(directory, None).object_graph_def.nodes]
    notes = [each.metadata if each.identifier.startswith("_tf_keras") else "" for each in objects]
    return [json.loads(note) for note in notes if note] if notes and notes[0] else []


def is_saved_keras(directory: Path) -> bool:
    return (directory / KERAS_METADATA).is_file() or bool(saved_keras_configs(directory))


def _load_saved_keras(directory: Path, source: ModelSource) -> Any:
    # The compile settings are not given to Keras.
    layers = [{**config, "training_config": None} for config in saved_keras_configs(directory)]
    if not source.allow_code and (code := find_code(layers)):
        message = f'"{directory}" holds {code}, so opening its layers would run code.'
        raise ModelError("CODE_NOT_ALLOWED", f"{message} If you trust the model, pass allowCode: true.")
    if not source.allow_code:
        require_safe_objects(read_saved_model(directory, None), directory)
    try:
        with loading:
            return import_tf_keras().models.load_model(directory, custom_objects(source), compile=False)
    except Exception as error:
        raise ModelError("UNSUPPORTED_MODEL", f'Keras can\'t open "{directory}": {essence(error)}') from error


def _load_tfjs(path: Path) -> Any:
    file = read_model_file(path)
    if file.is_graph:
        message = f'"{path}" is a TensorFlow.js graph model, which has no layers to train.'
        raise InputError("UNKNOWN_FORMAT", f"{message} Use it as a frozen base, with tf.layers.pretrained.")
    return build_layers_model(file)


def custom_objects(source: ModelSource) -> dict[str, Any]:
    return read_custom_objects(Path(source.custom_objects)) if source.custom_objects else {}


def open_keras_source(source: ModelSource, found: Source | None, client: Client) -> Any:
    if source.proxy is not None:
        model = proxied(client, source.proxy)
        if not (hasattr(model, "layers") and hasattr(model, "compile")):
            raise InputError("INVALID_OPTION", f"The proxy must be of a Keras model, not of a {type(model).__name__}.")
        return model
    if found is None:
        return _build_application(source)
    if found.kind == "tfjs":
        return _load_tfjs(found.path)
    with fresh_keras_names():
        if found.kind == "savedModel" and is_saved_keras(found.path):
            return _load_saved_keras(found.path, source)
        return load_keras_model(found.path, source.allow_code, custom_objects=source.custom_objects)


@contextlib.contextmanager
def tracing_keras() -> Iterator[None]:
    """Inside, Keras draws its seeds from a random op, which a bundle makes stateless like any other."""
    draws = Counter[object]()

    def draw(own_seed: int | None, generator: object) -> Any:
        draws[generator] += 1
        seed = None if own_seed is None else derive(own_seed, draws[generator])
        return tf.random.uniform([2], 0, 2**31 - 1, tf.int32, seed)

    with fresh_keras_names(), keras_draws_from(draw):
        yield
