"""Finds out what a path holds. A file goes by its contents, because names mislead."""

import re
import zipfile
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

import h5py

from tensorhelm.errors import InputError
from tensorhelm.loaders import refusals
from tensorhelm.loaders.checkpoints import latest_checkpoint

Kind = Literal["savedModel", "keras", "kerasWeights", "frozenGraph", "checkpoint", "estimator", "tflite", "tensorhelm"]

HDF5_MAGIC = b"\x89HDF\r\n\x1a\n"
SAVED_MODEL_FILES = ("saved_model.pb", "saved_model.pbtxt")
_MODEL_SUFFIXES = (".keras", ".h5", ".hdf5", ".pb", ".pbtxt", ".tflite", ".meta")
_FORMATS = (
    "a SavedModel, a Keras file, a frozen graph, a TF1 checkpoint, a tf.estimator directory, a .tflite file or "
    "a tensorhelm model directory"
)


@dataclass(frozen=True)
class Source:
    kind: Kind
    # A checkpoint's prefix, also for an estimator. Otherwise the file, or the one version of a SavedModel.
    path: Path
    # An estimator's newest SavedModel.
    export: Path | None = None


def saved_model_file(directory: Path) -> Path | None:
    return next((directory / name for name in SAVED_MODEL_FILES if (directory / name).is_file()), None)


def unknown_format(path: Path, advice: str = "") -> InputError:
    return InputError("UNKNOWN_FORMAT", f'"{path}" is not a model. Expected {_FORMATS}.{advice}')


def _highest_version(directory: Path, *patterns: str) -> Path | None:
    found = (path for pattern in patterns for path in directory.glob(pattern))
    versions = [path for path in found if path.name.isdecimal() and saved_model_file(path)]
    return max(versions, key=lambda path: (int(path.name), path), default=None)


def _detect_directory(directory: Path) -> Source:
    if saved_model_file(directory):
        return Source("savedModel", directory)
    if (directory / "config.json").is_file() and (directory / "model.weights.h5").is_file():
        return Source("keras", directory)
    if (directory / "model.json").is_file() and (directory / "checkpoints").is_dir():
        return Source("tensorhelm", directory)
    if version := _highest_version(directory, "*"):
        return Source("savedModel", version)
    export = _highest_version(directory, "export/*", "export/*/*")
    if prefix := latest_checkpoint(directory):
        is_estimator = export or ((directory / "graph.pbtxt").exists() and prefix.name.startswith("model.ckpt-"))
        return Source("estimator" if is_estimator else "checkpoint", prefix, export)
    if export := _highest_version(directory, "*/*") if directory.name == "export" else export:
        return Source("savedModel", export)
    children = sorted(directory.iterdir())
    models = [child.name for child in children if child.suffix in _MODEL_SUFFIXES or saved_model_file(child)]
    if models:
        raise unknown_format(directory, f" Give the path of one of the models in it: {', '.join(models[:20])}.")
    for child in children[:100]:
        if child.is_file():
            refusals.refuse_foreign(child, refusals.read_head(child))
    if (directory / "model.json").is_file():
        return Source("tensorhelm", directory)
    raise unknown_format(directory)


def _detect_hdf5(path: Path) -> Source:
    try:
        with h5py.File(path, "r") as file:
            if "model_config" in file.attrs:
                return Source("keras", path)
            if {"layer_names", "layer_names0", "nb_layers", "model_weights", "layers", "vars"} & {*file.attrs, *file}:
                return Source("kerasWeights", path)
    except (OSError, RuntimeError, KeyError) as error:
        raise refusals.damaged(path, "HDF5 file", error) from error
    raise unknown_format(path, " It is an HDF5 file that Keras did not write.")


def _detect_zip(path: Path) -> Source:
    try:
        with zipfile.ZipFile(path) as archive:
            members = archive.namelist()
    except zipfile.BadZipFile as error:
        raise refusals.damaged(path, "archive", "its table of contents is missing.") from error
    if "config.json" in members and "metadata.json" in members:
        return Source("keras", path)
    raise refusals.refuse_zip(path, members)


def _detect_file(path: Path) -> Source:
    head = refusals.read_head(path)
    if not head:
        raise refusals.damaged(path, "file", "it is empty.")
    if head.startswith(HDF5_MAGIC):
        return _detect_hdf5(path)
    if head[4:8] == b"TFL3":
        return Source("tflite", path)
    if head.startswith(b"PK"):
        return _detect_zip(path)
    if part := re.fullmatch(r"(.+)\.(meta|index|data-\d+-of-\d+)", path.name):
        return Source("checkpoint", path.with_name(part[1]))
    if head.startswith(b"\x1f\x8b") or head[257:262] == b"ustar":
        raise refusals.archive(path)
    refusals.refuse_foreign(path, head)
    is_own = path.name == "model.json" and (path.parent / "checkpoints").is_dir()
    if is_own or path.name in (*SAVED_MODEL_FILES, "checkpoint"):
        return _detect_directory(path.parent)
    if path.suffix in (".keras", ".h5", ".hdf5", ".tflite"):
        raise refusals.damaged(path, "file", f"it does not start as a {path.suffix} file does.")
    if re.match(rb'\s*\{.*"class_name"', head, re.DOTALL):
        raise unknown_format(path, " It is a Keras architecture without weights: save the whole model in one file.")
    return Source("frozenGraph", path)


def detect(location: str | Path) -> Source:
    """Whatever file is not recognized counts as a frozen graph, which has no mark of its own."""
    path = Path(location)
    try:
        if path.is_dir():
            return _detect_directory(path)
        if Path(f"{path}.index").is_file() or Path(f"{path}.meta").is_file():
            return Source("checkpoint", path)
        if path.exists():
            return _detect_file(path)
    except (OSError, ValueError) as error:
        raise InputError("UNREADABLE_FILE", f'"{path}" can\'t be read: {error}') from error
    raise InputError("NOT_FOUND", f'There is no file, folder or checkpoint at "{path}".')
