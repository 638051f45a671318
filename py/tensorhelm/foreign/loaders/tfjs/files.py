"""Recognizes and reads a model.json."""

import contextlib
import json
import os
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tensorhelm.base.errors import InputError, ModelError, essence
from tensorhelm.foreign.loaders import refusals
from tensorhelm.foreign.loaders.model import Source

_KIND = "TensorFlow.js model"


@dataclass(frozen=True)
class ModelFile:
    path: Path
    content: dict[str, Any]

    @property
    def topology(self) -> Any:
        return self.content["modelTopology"]

    @property
    def is_graph(self) -> bool:
        """The key "format" can't tell: Teachable Machine and ml5 leave it out."""
        return "node" in self.topology

    @property
    def groups(self) -> Any:
        return self.content.get("weightsManifest") or []

    @property
    def ml5_meta_path(self) -> Path:
        return self.path.with_name(f"{self.path.stem}_meta.json")

    def shard(self, name: str) -> Path:
        """Links may lead to where the model.json itself is kept, as they do in a download cache."""
        folder = self.path.parent
        path = Path(os.path.normpath(folder.absolute() / name.replace("\\", "/")))
        is_inside = path.is_relative_to(os.path.normpath(folder.absolute())) and not re.match(r"[/\\]|\w+:", name)
        if not (is_inside and any(map(path.resolve().is_relative_to, (folder.resolve(), self.path.resolve().parent)))):
            raise InputError(
                "UNREADABLE_FILE",
                f'"{self.path}" names the weights file "{name}", which leads outside its folder. '
                'Copy that file into the folder, and give its name in "weightsManifest".',
            )
        return path

    def damaged(self, reason: str) -> InputError:
        return refusals.damaged(self.path, _KIND, reason)

    def unsupported(self, reason: str) -> ModelError:
        return ModelError("UNSUPPORTED_MODEL", f'The {_KIND} "{self.path}" can\'t be opened: {reason}')

    @contextlib.contextmanager
    def reading(self) -> Iterator[None]:
        """The JSON is used as it comes, so a part that is absent or of another type shows as one of these errors."""
        try:
            yield
        except KeyError as error:
            raise self.damaged(f"it lacks {error}.") from error
        except (AttributeError, IndexError, TypeError, ValueError, OverflowError, RecursionError) as error:
            raise self.damaged(essence(error)[:500]) from error


def is_model_file(path: Path) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as file:
        if not re.match(rb"(\xef\xbb\xbf)?\s*\{", head := file.read(refusals.HEAD_BYTES)):
            return False
        # Metadata of any length may come first. A large file of data is not read to its end.
        return bool(re.search(rb'"(modelTopology|weightsManifest)"\s*:', head + file.read(1 << 24)))


def read_model_file(path: Path) -> ModelFile:
    try:
        file = ModelFile(path, json.loads(path.read_bytes()))
    except (ValueError, RecursionError) as error:
        raise refusals.damaged(path, _KIND, error) from error
    topology = file.content.get("modelTopology")
    if not isinstance(topology, dict) or not topology:
        raise refusals.not_a_model(path, 'A TensorFlow.js model has layers or a graph in "modelTopology".')
    return file


def read_companion(path: Path) -> Any:
    """A JSON file beside the model, or None."""
    if not path.is_file():
        return None
    refusals.read_head(path)
    try:
        return json.loads(path.read_bytes())
    except ValueError as error:
        raise refusals.damaged(path, "file of metadata", error) from error


def find_tfjs(path: Path) -> Source | None:
    if path.is_dir():
        found = [path / "model.json"] if is_model_file(path / "model.json") else []
        found = found or sorted(filter(is_model_file, path.glob("*.json")))
        if len(found) > 1:
            names = ", ".join(each.name for each in found[:20])
            raise refusals.not_a_model(path, f"Give the path of one of the models in it: {names}.")
        return find_tfjs(found[0]) if found else None
    if not is_model_file(path):
        return None
    file = read_model_file(path)
    with file.reading():
        shards = [file.shard(name) for each in file.groups for name in each["paths"]]
    return Source("tfjs", path, companions=(*shards, file.ml5_meta_path))
