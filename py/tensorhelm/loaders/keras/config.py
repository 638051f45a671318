"""Reads what a Keras file says about its model, without building anything."""

import json
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import h5py

from tensorhelm.loaders import refusals


@dataclass(frozen=True)
class KerasFile:
    path: Path
    is_hdf5: bool
    major_version: int
    config: Any
    # The compile settings, which an HDF5 file keeps apart.
    training_config: Any = None
    from_theano: bool = False


def text_of(value: Any) -> str:
    return value.decode() if isinstance(value, bytes) else str(value)


def dicts_in(value: Any) -> Iterator[dict[str, Any]]:
    """Every dict in a config, outermost first."""
    if isinstance(value, dict):
        yield value
    for item in list(value.values()) if isinstance(value, dict) else value if isinstance(value, list) else ():
        yield from dicts_in(item)


def _read_hdf5(path: Path) -> KerasFile:
    with h5py.File(path, "r") as file:
        config = json.loads(text_of(file.attrs["model_config"]))
        training = json.loads(text_of(file.attrs.get("training_config", "null")))
        # Early versions of Keras 1 wrote no version.
        is_keras_1 = any("W_regularizer" in entry for entry in dicts_in(config))
        major = int(text_of(file.attrs.get("keras_version", "1" if is_keras_1 else "2")).split(".")[0])
        backend = text_of(file.attrs.get("backend", ""))
        if major == 1 and not backend:
            # Keras 1 named no backend either, but only TensorFlow ends the names of weights with ":0".
            layers = file["model_weights"].values()
            names = [text_of(name) for layer in layers for name in layer.attrs.get("weight_names", ())]
            backend = "tensorflow" if any(name.endswith(":0") for name in names) else "theano"
    return KerasFile(path, True, major, config, training, backend == "theano")


def _read_archive(path: Path) -> KerasFile:
    root = path if path.is_dir() else zipfile.Path(path)
    if not any(member.name.startswith("model.weights.") for member in root.iterdir()):
        raise FileNotFoundError("its weights are missing.")
    metadata = json.loads((root / "metadata.json").read_bytes())
    config = json.loads((root / "config.json").read_bytes())
    return KerasFile(path, False, int(metadata.get("keras_version", "3").split(".")[0]), config)


def read_keras_file(path: Path) -> KerasFile:
    try:
        return _read_hdf5(path) if path.is_file() and h5py.is_hdf5(path) else _read_archive(path)
    except Exception as error:
        raise refusals.damaged(path, "Keras file", error) from error
