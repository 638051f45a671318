"""Opens a Keras file of any version with whichever Keras reads it faithfully."""

import contextlib
import copy
import io
import json
import re
import runpy
import shutil
import tempfile
import threading
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NoReturn

import h5py
import keras
import numpy as np
import tensorflow as tf

from tensorhelm.base.errors import InputError, ModelError, TensorhelmError, essence
from tensorhelm.base.protocol.models import LoadModel
from tensorhelm.base.system import alias_file
from tensorhelm.foreign.loaders import refusals
from tensorhelm.foreign.loaders.keras.archives import WEIGHTS, has_numbered_layout, readable_archive, readable_weights
from tensorhelm.foreign.loaders.keras.code import find_code
from tensorhelm.foreign.loaders.keras.config import (
    KerasFile,
    dicts_in,
    is_masked,
    objects_in,
    read_keras_file,
    version_of,
)
from tensorhelm.foreign.loaders.keras.finding import find_keras, find_keras_weights, weights_without_model
from tensorhelm.foreign.loaders.keras.legacy import import_tf_keras
from tensorhelm.foreign.loaders.keras.old_layers import old_keras_2_layers, old_keras_3_layers
from tensorhelm.foreign.loaders.keras.upgrade_2 import upgraded_keras_2
from tensorhelm.foreign.loaders.keras.upgrade_3 import upgraded_keras_3
from tensorhelm.foreign.loaders.keras.weights import named_weights, stored_weights
from tensorhelm.foreign.loaders.model import Source
from tensorhelm.private.keras_models import all_layers, keras_2_safe_mode

_MODELS = ("Sequential", "Functional", "Model")
_UNKNOWN_OBJECT = re.compile(
    r"(?:Unknown [\w ]+: |Could not (?:locate|deserialize) (?:class|function) |Could not interpret [\w ]+: "
    r"|Cannot deserialize object of type )['`]?([\w>.]*\w)"
)
_CUSTOM_ADVICE = 'Give the Python file that defines it as "customObjects", with allowCode: true.'

_LOOKUPS = ("TextVectorization", "StringLookup", "IntegerLookup")
# The layers that Keras 2 and Keras 3 are known to pass a mask through in the same way.
_MASKING_ALIKE = {"InputLayer", "Embedding", "Masking", "Dense", "Dropout", "Flatten", "GlobalAveragePooling1D"}

# Keras keeps the objects of a load in progress in module-level tables, and so does runpy with the file that it runs.
loading = threading.RLock()


def _needs_keras_2(file: KerasFile) -> bool:
    """Whether Keras 3 might open the file without complaint and then compute something else."""
    entries = list(dicts_in(file.config))
    kinds = [entry.get("class_name") for entry in entries]
    layers = {layer["class_name"] for entry in entries for layer in entry.get("layers", ()) if isinstance(layer, dict)}
    return (
        file.version < (2,)
        or file.from_theano
        or file.container == "architecture"
        or "Lambda" in kinds
        # Keras 3 doesn't crop in inference.
        or "RandomCrop" in kinds
        or bool(old_keras_2_layers(file))
        # The versions count the calls of a nested model differently.
        or sum(kind in _MODELS for kind in kinds) > 1
        # Keras 3 changed the slope.
        or any("hard_sigmoid" in entry.values() for entry in entries)
        # Its HDF5 reader drops such an axis.
        or any(isinstance(axis := entry.get("axis", 0), list | None) and len(axis or ()) != 1 for entry in entries)
        or (is_masked(file.config) and not layers <= _MASKING_ALIKE)
    )


@contextlib.contextmanager
def _readable_copy(file: KerasFile, config: Any) -> Iterator[str]:
    """Keras goes by a file's suffix, and reads only today's layout. For an architecture, this is its weights."""
    with tempfile.TemporaryDirectory(prefix="tensorhelm-", ignore_cleanup_errors=True) as folder:
        if file.container == "archive":
            yield str(readable_archive(file, config, Path(folder)))
        elif file.weights and has_numbered_layout(file.weights):
            yield str(readable_weights(file.weights, Path(folder, "model.weights.h5")))
        else:
            path = Path(folder, "model.h5")
            if file.weights or config == file.config:
                alias_file(file.weights or file.path, path)
            else:
                shutil.copyfile(file.path, path)
                with h5py.File(path, "r+") as edited:
                    edited.attrs["model_config"] = json.dumps(config)
            yield str(path)


def read_custom_objects(path: Path) -> dict[str, Any]:
    if not path.is_file():
        raise InputError("NOT_FOUND", f'"customObjects" must be a Python file, but there is none at "{path}".')
    if b"tf_keras" in path.read_bytes():
        import_tf_keras()
    try:
        with loading:
            found = runpy.run_path(str(path))
    except Exception as error:
        raise ModelError("CUSTOM_OBJECT", f'"{path}" failed: {type(error).__name__}: {essence(error)}') from error
    return {name: value for name, value in found.items() if callable(value) and not name.startswith("__")}


def _flip_kernels(model: Any) -> None:
    """Theano convolves where TensorFlow correlates."""
    for layer in model.submodules:
        if type(layer).__name__ in ("Conv1D", "Conv2D", "Conv3D", "Conv2DTranspose"):
            layer.kernel.assign(np.flip(layer.kernel.numpy(), tuple(range(layer.rank))))


def _explain(file: KerasFile, errors: list[Exception]) -> Exception:
    error = errors[-1]
    if unknown := _UNKNOWN_OBJECT.search(str(error)):
        message = f'"{file.path}" uses "{unknown[1]}", which is not part of Keras. {_CUSTOM_ADVICE}'
        return ModelError("CUSTOM_OBJECT", message)
    if re.search("marshal|unknown opcode|code object|EOF read where", str(error)):
        return ModelError(
            "UNSUPPORTED_MODEL",
            f'"{file.path}" has a Lambda layer whose bytecode is for another version of Python. '
            "Export a SavedModel with the Python that wrote it.",
        )
    if isinstance(error, OSError | KeyError) or type(error).__name__ == "BadZipFile":
        return refusals.damaged(file.path, "Keras file", error)
    reason = essence(error).split("Exception encountered: ")[-1][:1500]
    if file.version > version_of(keras.__version__):
        reason += f"\nKeras {file.keras_version} wrote it, and this is Keras {keras.__version__}. Use a newer Python."
    weights = f' with the weights in "{file.weights.name}"' if file.weights else ""
    return ModelError("UNSUPPORTED_MODEL", f'Keras can\'t open "{file.path}"{weights}: {reason}')


def _require_vocabularies(file: KerasFile) -> None:
    for entry in objects_in(file.config) if file.container != "archive" else ():
        settings = entry["config"]
        if entry["class_name"] in _LOOKUPS and settings.get("output_mode") and not settings.get("vocabulary"):
            raise ModelError(
                "UNSUPPORTED_MODEL",
                f'"{file.path}" lacks the vocabulary that its layer "{settings.get("name")}" learned, which Keras '
                "writes to no HDF5 or JSON file. Save the model as a .keras file.",
            )


def _build(library: Any, file: KerasFile, config: Any, path: str, objects: dict[str, Any], allow_code: bool) -> Any:
    if file.container != "architecture":
        model = library.models.load_model(path, objects, compile=False, safe_mode=not allow_code)
    else:
        if library is keras:
            uncompiled = {**copy.deepcopy(config), "compile_config": None}
            model = keras.saving.deserialize_keras_object(uncompiled, objects, safe_mode=not allow_code)
        else:
            with keras_2_safe_mode(not allow_code):
                model = library.models.model_from_json(json.dumps({**config, "compile_config": None}), objects)
        model.load_weights(path)
    # Such a layer computes with a copy of its weights, which Keras 3 doesn't renew inside a nested model.
    for layer in all_layers(model):
        if isinstance(layer, library.layers.Normalization) and layer.built:
            layer.finalize_state()
    if file.from_theano and library is not keras:
        _flip_kernels(model)
    return model


def _load(file: KerasFile, allow_code: bool, custom_objects: dict[str, Any]) -> Any:
    if file.version >= (3,):
        versions = [3]
    elif _needs_keras_2(file):
        # Custom layers are written for one Keras or the other.
        versions = [2, 3] if custom_objects else [2]
    else:
        versions = [3, 2]
    config = upgraded_keras_3(file) if file.version >= (3,) else upgraded_keras_2(file)
    errors: list[Exception] = []
    with _readable_copy(file, config) as path:
        for version in versions:
            library = keras if version == 3 else import_tf_keras()
            old_layers = old_keras_3_layers(file) if version == 3 else old_keras_2_layers(file)
            # The bytecode of a Lambda layer comes without the imports of the script that it was in.
            imports = {"tf": tf, "np": np, "keras": library, "K": library.backend} if version == 2 else {}
            objects = {**(imports if allow_code else {}), **old_layers, **custom_objects}
            try:
                return _build(library, file, config, path, objects, allow_code)
            except Exception as error:
                errors.append(error)
    raise _explain(file, errors) from errors[-1]


def load_keras_model(path: str | Path, allow_code: bool = False, custom_objects: str | Path | None = None) -> Any:
    """Gives a Keras 3 model, or a tf-keras one where only that reads the file: `isinstance(model, keras.Model)` tells.

    `custom_objects` is a Python file whose classes and functions the model may use. It needs `allow_code`.
    """
    if find_keras_weights(Path(path)):
        raise weights_without_model(Path(path))
    if not (found := find_keras(Path(path))):
        raise InputError("UNKNOWN_FORMAT", f'"{path}" is not a Keras model file (.keras, .h5, .hdf5 or .json).')
    file = read_keras_file(found.path)
    if not allow_code:
        if custom_objects:
            raise InputError("INVALID_OPTION", '"customObjects" runs Python code, so it needs allowCode: true.')
        if code := find_code({key: value for key, value in file.config.items() if key != "compile_config"}):
            advice = _CUSTOM_ADVICE if "custom object" in code else "If you trust the file, pass allowCode: true."
            raise ModelError("CODE_NOT_ALLOWED", f'"{path}" holds {code}, so opening it would run code. {advice}')
    _require_vocabularies(file)
    with loading:
        return _load(file, allow_code, read_custom_objects(Path(custom_objects)) if custom_objects else {})


def refuse_weights(source: Source, request: LoadModel) -> NoReturn:
    raise weights_without_model(source.path)


def keras_weights(path: Path) -> dict[str, np.ndarray]:
    try:
        # Only the model knows the name of every weight, and the present layout of those from Keras 1.
        return {name: np.asarray(weight.numpy()) for name, weight in named_weights(load_keras_model(path)).items()}
    except TensorhelmError as error:
        if isinstance(error, InputError):
            raise
    if path.is_dir():
        return stored_weights(path / WEIGHTS)
    if not zipfile.is_zipfile(path):
        return stored_weights(read_keras_file(path).weights or path)
    with zipfile.ZipFile(path) as archive:
        return stored_weights(path, io.BytesIO(archive.read(WEIGHTS)))
