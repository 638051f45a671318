"""Recognizes the formats that are made of graphs and checkpoints."""

import re
from pathlib import Path

from tensorhelm.base.errors import InputError
from tensorhelm.foreign.loaders import refusals
from tensorhelm.foreign.loaders.checkpoints import latest_checkpoint
from tensorhelm.foreign.loaders.graphs.protos import GRAPH_SUFFIXES, read_graph_def
from tensorhelm.foreign.loaders.model import Source

SAVED_MODEL_FILES = ("saved_model.pb", "saved_model.pbtxt")
_EXPORTS = ("export/*", "export/*/*")


def saved_model_file(directory: Path) -> Path | None:
    return next((directory / name for name in SAVED_MODEL_FILES if (directory / name).is_file()), None)


def _highest_version(directory: Path, *patterns: str) -> Path | None:
    found = (path for pattern in patterns for path in directory.glob(pattern))
    versions = [path for path in found if path.name.isdecimal() and saved_model_file(path)]
    return max(versions, key=lambda path: (int(path.name), path), default=None)


def find_model_directory(path: Path) -> Source | None:
    is_own = (path / "model.json").is_file() and (path / "checkpoints").is_dir()
    return Source("tensorhelm", path) if is_own else None


def find_saved_model(path: Path) -> Source | None:
    found = path if saved_model_file(path) else None
    if not found and path.is_dir() and not find_model_directory(path):
        found = _highest_version(path, "*")
        if not found and not latest_checkpoint(path):
            found = _highest_version(path, *(("*/*",) if path.name == "export" else _EXPORTS))
    return Source("savedModel", found) if found else None


def find_estimator(path: Path) -> Source | None:
    if not path.is_dir() or not (prefix := latest_checkpoint(path)):
        return None
    export = _highest_version(path, *_EXPORTS)
    is_estimator = export or ((path / "graph.pbtxt").exists() and prefix.name.startswith("model.ckpt-"))
    return Source("estimator", prefix, export) if is_estimator else None


def find_checkpoint(path: Path) -> Source | None:
    if path.is_dir():
        prefix = latest_checkpoint(path)
    elif Path(f"{path}.index").is_file() or Path(f"{path}.meta").is_file():
        prefix = path
    else:
        part = re.fullmatch(r"(.+)\.(meta|index|data-\d+-of-\d+)", path.name)
        prefix = path.with_name(part[1]) if part and path.exists() else None
    return Source("checkpoint", prefix) if prefix else None


def find_frozen_graph(path: Path) -> Source | None:
    """A frozen graph has no mark of its own, so all that has one is ruled out first."""
    if not path.is_file():
        return None
    refusals.refuse_known_file(path)
    try:
        if path.suffix not in GRAPH_SUFFIXES:
            read_graph_def(path)
    except InputError:
        return None
    return Source("frozenGraph", path)
