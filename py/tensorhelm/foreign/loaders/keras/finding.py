"""Recognizes Keras files by their contents."""

import re
import zipfile
from pathlib import Path

import h5py

from tensorhelm.base.errors import InputError
from tensorhelm.foreign.loaders import refusals
from tensorhelm.foreign.loaders.model import Source

_WEIGHTS_MARKS = r"layer_names0?|nb_layers|model_weights|vars|(layers|_layer_checkpoint_dependencies)(\\.*)?"
_WEIGHTS_SUFFIXES = (".h5", ".hdf5", ".hdf")
# What people add to a model's name to tell its two files apart.
_ROLES = r"weights?|architecture|arch|structure|config|json|model|[\W_]"


def _head(path: Path) -> bytes:
    return refusals.read_head(path) if path.is_file() else b""


def _hdf5_names(path: Path) -> set[str]:
    if not _head(path).startswith(refusals.HDF5_MAGIC):
        return set()
    try:
        with h5py.File(path, "r") as file:
            return {*file.attrs, *file}
    except (OSError, RuntimeError, KeyError) as error:
        raise refusals.damaged(path, "HDF5 file", error) from error


def _is_archive(path: Path) -> bool:
    if path.is_dir():
        return (path / "config.json").is_file() and (path / "model.weights.h5").is_file()
    if not _head(path).startswith(b"PK") or not zipfile.is_zipfile(path):
        return False
    try:
        with zipfile.ZipFile(path) as archive:
            return {"config.json", "metadata.json"} <= set(archive.namelist())
    except zipfile.BadZipFile:
        return False


def is_architecture(path: Path) -> bool:
    """Whether this is what `model.to_json()` gives. TensorFlow.js has the same inside a file of its own."""
    if not path.is_file():
        return False
    with path.open("rb") as file:
        head = file.read(refusals.HEAD_BYTES)
    starts = rb'(\xef\xbb\xbf)?\s*\{\s*"(class_name|module|config|keras_version|backend)"'
    return bool(re.match(starts, head) and b'"class_name"' in head)


def _architectures_in(folder: Path) -> list[Path]:
    return sorted(filter(is_architecture, folder.glob("*.json")))


def _bare_name(path: Path) -> str:
    return re.sub(_ROLES, "", path.stem.lower())


def weights_beside(architecture: Path) -> Path:
    """The file of the same name, or the only one. Weights of another model of the same shape would load unnoticed."""
    files = sorted(path for path in architecture.parent.iterdir() if path.suffix.lower() in _WEIGHTS_SUFFIXES)
    others = {_bare_name(path) for path in _architectures_in(architecture.parent) if path != architecture}
    same = [path for path in files if re.sub(r"[._-]weights$", "", path.stem) == architecture.stem]
    alike = [path for path in files if _bare_name(path) == _bare_name(architecture) and _bare_name(path) not in others]
    # A whole model of the same name may have been saved at another time.
    for candidates in (same, alike, [] if others else files):
        alone = [path for path in candidates if find_keras_weights(path)]
        found = alone or ([] if candidates is files else [path for path in candidates if _hdf5_names(path)])
        if len(found) == 1:
            return found[0]
        if found:
            break
    present = f" It can't be told which of these they are: {', '.join(path.name for path in files[:20])}."
    raise InputError(
        "UNKNOWN_FORMAT",
        f'"{architecture}" is a Keras architecture without weights.{present if files else ""} '
        f'Put its weights beside it, as the only file named "{architecture.stem}.h5" or '
        f'"{architecture.stem}.weights.h5".',
    )


def find_keras(path: Path) -> Source | None:
    if _is_archive(path) or "model_config" in _hdf5_names(path):
        return Source("keras", path)
    has_weights = path.is_dir() and any(child.suffix in _WEIGHTS_SUFFIXES for child in path.iterdir())
    found = _architectures_in(path) if has_weights else [path] if is_architecture(path) else []
    return Source("keras", found[0], companions=(weights_beside(found[0]),)) if len(found) == 1 else None


def find_keras_weights(path: Path) -> Source | None:
    names = _hdf5_names(path)
    is_weights = "model_config" not in names and any(re.fullmatch(_WEIGHTS_MARKS, name) for name in names)
    return Source("kerasWeights", path) if is_weights else None


def weights_without_model(path: Path) -> InputError:
    beside = " or ".join(f'"{each.name}"' for each in _architectures_in(path.parent)[:5])
    hint = f" (if {beside} beside it is its architecture, give that path instead)" if beside else ""
    return refusals.weights_only(path, f"it was written by save_weights{hint}")
