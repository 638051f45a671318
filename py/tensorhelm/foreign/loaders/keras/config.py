"""Reads what a Keras file says about its model, without building anything."""

import json
import re
import zipfile
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

import h5py

from tensorhelm.foreign.loaders import refusals
from tensorhelm.foreign.loaders.keras.finding import is_architecture, weights_beside


@dataclass(frozen=True)
class KerasFile:
    path: Path
    # An architecture is a `.json` file, whose weights are in a second file.
    container: Literal["hdf5", "archive", "architecture"]
    # As Keras wrote it, such as "2.2.4-tf". Only "3" for an architecture of Keras 3, which doesn't say.
    keras_version: str
    config: Any
    # The compile settings, which an HDF5 file keeps apart.
    training_config: Any = None
    from_theano: bool = False
    weights: Path | None = None

    @property
    def version(self) -> tuple[int, ...]:
        return version_of(self.keras_version)


def version_of(text: str) -> tuple[int, ...]:
    return tuple(map(int, re.findall(r"\d+", text)[:2]))


def text_of(value: Any) -> str:
    return value.decode() if isinstance(value, bytes) else str(value)


def dicts_in(value: Any) -> Iterator[dict[str, Any]]:
    """Every dict in a config, outermost first."""
    if isinstance(value, dict):
        yield value
    for item in list(value.values()) if isinstance(value, dict) else value if isinstance(value, list) else ():
        yield from dicts_in(item)


def objects_in(config: Any) -> list[dict[str, Any]]:
    """The entries that describe a layer, an initializer or the like, outermost first."""
    return [entry for entry in dicts_in(config) if "class_name" in entry and isinstance(entry.get("config"), dict)]


def is_masked(config: Any) -> bool:
    return any(entry.get("mask_zero") or entry.get("class_name") == "Masking" for entry in dicts_in(config))


def _origin(config: Any, notes: Mapping[str, Any], weights: Any) -> tuple[str, bool]:
    """The version, and whether Theano was the backend. Keras 1 noted neither at first, and Keras 3 not in JSON."""
    keys = {key for entry in dicts_in(config) for key in entry}
    guess = "1" if "W_regularizer" in keys else "2" if "batch_input_shape" in keys or "module" not in keys else "3"
    version, backend = text_of(notes.get("keras_version", guess)), text_of(notes.get("backend", ""))
    if version_of(version) < (2,) and not backend:
        # Only TensorFlow ends the names of weights with ":0".
        layers = weights.get("model_weights", weights).values()
        names = [text_of(name) for layer in layers for name in layer.attrs.get("weight_names", ())]
        return version, not any(name.endswith(":0") for name in names)
    return version, backend == "theano"


def _read_hdf5(path: Path) -> KerasFile:
    with h5py.File(path, "r") as file:
        config = json.loads(text_of(file.attrs["model_config"]))
        training = json.loads(text_of(file.attrs.get("training_config", "null")))
        version, from_theano = _origin(config, file.attrs, file)
    return KerasFile(path, "hdf5", version, config, training, from_theano)


def _read_architecture(path: Path, weights: Path) -> KerasFile:
    config = json.loads(path.read_bytes())
    notes = {key: config.pop(key) for key in ("keras_version", "backend") if key in config}
    with h5py.File(weights, "r") as file:
        version, from_theano = _origin(config, {**file.attrs, **notes}, file)
    return KerasFile(path, "architecture", version, config, None, from_theano, weights)


def _read_archive(path: Path) -> KerasFile:
    root = path if path.is_dir() else zipfile.Path(path)
    if not any(member.name.startswith("model.weights.") for member in root.iterdir()):
        raise FileNotFoundError("its weights are missing.")
    metadata = json.loads((root / "metadata.json").read_bytes())
    config = json.loads((root / "config.json").read_bytes())
    return KerasFile(path, "archive", metadata.get("keras_version", "3"), config)


def read_keras_file(path: Path) -> KerasFile:
    weights = weights_beside(path) if is_architecture(path) else None
    try:
        if weights:
            return _read_architecture(path, weights)
        # h5py.is_hdf5 also says yes to an archive whose weights happen to start at a power of two.
        is_hdf5 = path.is_file() and refusals.read_head(path).startswith(refusals.HDF5_MAGIC)
        return _read_hdf5(path) if is_hdf5 else _read_archive(path)
    except Exception as error:
        raise refusals.damaged(path, "Keras file", error) from error
