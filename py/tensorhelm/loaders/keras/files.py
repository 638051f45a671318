"""Opens a Keras file of any version with whichever Keras reads it faithfully."""

import contextlib
import json
import re
import runpy
import shutil
import tempfile
import threading
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import h5py
import keras
import numpy as np
import tensorflow as tf

from tensorhelm.errors import InputError, ModelError, essence
from tensorhelm.loaders import refusals
from tensorhelm.loaders.detect import detect
from tensorhelm.loaders.keras.code import find_code
from tensorhelm.loaders.keras.config import KerasFile, dicts_in, read_keras_file
from tensorhelm.loaders.keras.legacy import import_tf_keras
from tensorhelm.loaders.keras.upgrade import upgraded_config

_MODELS = ("Sequential", "Functional", "Model")
_UNKNOWN_OBJECT = re.compile(
    r"(?:Unknown [\w ]+: |Could not (?:locate|deserialize) (?:class|function) |Could not interpret [\w ]+: "
    r"|Cannot deserialize object of type )['`]?([\w>.]*\w)"
)
_CUSTOM_ADVICE = 'Give the Python file that defines it as "customObjects", with allowCode: true.'

# Keras keeps the objects of a load in progress in module-level tables.
_loading = threading.RLock()


def _needs_keras_2(file: KerasFile) -> bool:
    """Whether Keras 3 might open the file without complaint and then compute something else."""
    entries = list(dicts_in(file.config))
    kinds = [entry.get("class_name") for entry in entries]
    return (
        file.major_version == 1
        or file.from_theano
        or "Lambda" in kinds
        # The versions count the calls of a nested model differently.
        or sum(kind in _MODELS for kind in kinds) > 1
        # Keras 3 changed the slope.
        or any("hard_sigmoid" in entry.values() for entry in entries)
        # Its HDF5 reader drops such an axis.
        or any(isinstance(axis := entry.get("axis", 0), list | None) and len(axis or ()) != 1 for entry in entries)
    )


@contextlib.contextmanager
def _readable_copy(file: KerasFile) -> Iterator[str]:
    """Keras goes by the file's suffix, and needs an old config brought up to date."""
    if file.path.is_dir():
        yield str(file.path)
        return
    config = upgraded_config(file) if file.is_hdf5 else file.config
    with tempfile.TemporaryDirectory(prefix="tensorhelm-") as folder:
        path = Path(folder, "model.h5" if file.is_hdf5 else "model.keras")
        if config == file.config:
            path.symlink_to(file.path.absolute())
        else:
            shutil.copyfile(file.path, path)
            with h5py.File(path, "r+") as copy:
                copy.attrs["model_config"] = json.dumps(config)
        yield str(path)


def read_custom_objects(path: Path) -> dict[str, Any]:
    if not path.is_file():
        raise InputError("NOT_FOUND", f'"customObjects" must be a Python file, but there is none at "{path}".')
    if b"tf_keras" in path.read_bytes():
        import_tf_keras()
    try:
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
    return ModelError("UNSUPPORTED_MODEL", f'Keras can\'t open "{file.path}": {reason}')


def _load(file: KerasFile, allow_code: bool, compile: bool, custom_objects: dict[str, Any]) -> Any:
    if file.major_version >= 3:
        versions = [3]
    elif _needs_keras_2(file):
        # Custom layers are written for one Keras or the other.
        versions = [2, 3] if custom_objects else [2]
    else:
        versions = [3, 2]
    errors: list[Exception] = []
    with _readable_copy(file) as path:
        for version in versions:
            library = keras if version == 3 else import_tf_keras()
            # The bytecode of a Lambda layer comes without the imports of the script that it was in.
            imports = {"tf": tf, "np": np, "keras": library, "K": library.backend} if version == 2 else {}
            objects = {**(imports if allow_code else {}), **custom_objects}
            try:
                model = library.models.load_model(path, objects, compile=compile, safe_mode=not allow_code)
            except Exception as error:
                errors.append(error)
                continue
            if file.from_theano and version == 2:
                _flip_kernels(model)
            return model
    raise _explain(file, errors) from errors[-1]


def load_keras_model(
    path: str | Path, allow_code: bool = False, compile: bool = False, custom_objects: str | Path | None = None
) -> Any:
    """Gives a Keras 3 model, or a tf-keras one where only that reads the file: `isinstance(model, keras.Model)` tells.

    `custom_objects` is a Python file whose classes and functions the model may use. It needs `allow_code`.
    """
    source = detect(path)
    if source.kind == "kerasWeights":
        raise refusals.weights_only(source.path, "it was written by save_weights")
    if source.kind != "keras":
        raise InputError("UNKNOWN_FORMAT", f'"{path}" is not a Keras model file (.keras, .h5 or .hdf5).')
    file = read_keras_file(source.path)
    if not allow_code:
        if custom_objects:
            raise InputError("INVALID_OPTION", '"customObjects" runs Python code, so it needs allowCode: true.')
        architecture = {key: value for key, value in file.config.items() if key != "compile_config"}
        if code := find_code([file.config, file.training_config] if compile else architecture):
            advice = _CUSTOM_ADVICE if "custom object" in code else "If you trust the file, pass allowCode: true."
            raise ModelError("CODE_NOT_ALLOWED", f'"{path}" holds {code}, so opening it would run code. {advice}')
    with _loading:
        return _load(file, allow_code, compile, read_custom_objects(Path(custom_objects)) if custom_objects else {})
