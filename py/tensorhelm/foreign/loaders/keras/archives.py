"""Brings a `.keras` archive, and weights in its layout, to the form that today's Keras reads.

That layout files each layer's weights under the path of attributes that leads to it, with a list's members named
after their classes: `layers/dense_1/vars/0`.
"""

import contextlib
import json
import re
import shutil
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import h5py

from tensorhelm.base.system import alias_file
from tensorhelm.foreign.loaders import refusals
from tensorhelm.foreign.loaders.keras.config import KerasFile

WEIGHTS = "model.weights.h5"
# Where TensorFlow 2.12 to 2.14 filed a model's layers.
_EARLY_LAYERS = "_layer_checkpoint_dependencies"


def has_numbered_layout(weights: Path) -> bool:
    """The other layout, that of `.h5` models, lists layers by name."""
    with h5py.File(weights, "r") as file:
        return not any(re.match("layer_names|nb_layers", key) for key in file.get("model_weights", file).attrs)


def _is_outdated(weights: Any) -> bool:
    # On Windows, Keras 2 joined the names with backslashes.
    return any("\\" in name or name == _EARLY_LAYERS for name in weights)


def _owners(group: Any) -> Iterator[str]:
    """The path of everything that has a `vars` group, which every layer does."""
    for name, child in group.items():
        if name == "vars":
            yield group.name.strip("/")
        elif isinstance(child, h5py.Group):
            yield from _owners(child)


def _parts(path: str) -> tuple[str, ...]:
    return tuple(filter(None, re.split(r"[/\\]", path)))


def _renumbered(name: str, siblings: set[str]) -> str:
    """TensorFlow 2.13 counted a layer with weights twice, so its second Dense is `dense_2`."""
    kind, _, number = name.rpartition("_")
    if not number.isdecimal() or kind not in siblings:
        return name
    numbers = (int(found[1]) for each in siblings if (found := re.fullmatch(rf"{re.escape(kind)}_(\d+)", each)))
    return f"{kind}_{sum(other <= int(number) for other in numbers)}"


def copy_weights(source: Any, target: Any, renumber: bool) -> dict[tuple[str, ...], str]:
    """Copies from one open HDF5 file to another. Gives the new path for the parts of each old one."""
    owners = {_parts(path): path for path in _owners(source)}
    members: dict[tuple[str, ...], set[str]] = {}
    for parts in filter(None, owners):
        members.setdefault(parts[:-1], set()).add(parts[-1])

    def renamed(parts: tuple[str, ...]) -> Iterator[str]:
        for place, name in enumerate(parts):
            if renumber and place and parts[place - 1] == _EARLY_LAYERS:
                yield _renumbered(name, members[parts[:place]])
            else:
                yield "layers" if name == _EARLY_LAYERS else name

    moved = {parts: "/".join(renamed(parts)) for parts in owners}
    for parts, path in owners.items():
        source.copy(f"{path}/vars", target, f"{moved[parts]}/vars")
    return moved


def readable_weights(weights: Path, copy: Path) -> Path:
    with h5py.File(weights, "r") as source:
        if _is_outdated(source):
            with h5py.File(copy, "w") as target:
                copy_weights(source, target, renumber=True)
        else:
            alias_file(weights, copy)
    return copy


def _repack(members: dict[str, Any], config: Any, weights: Any, archive: Path) -> None:
    moved = {}
    if _is_outdated(weights):
        members[WEIGHTS] = archive.with_name(WEIGHTS)
        with h5py.File(members[WEIGHTS], "w") as target:
            moved = copy_weights(weights, target, renumber=True)
    with zipfile.ZipFile(archive, "w") as packed:
        packed.writestr("config.json", json.dumps(config))
        for name, member in members.items():
            parts = _parts(name)
            # A layer's files, such as its vocabulary, are under the same path as its weights.
            new_name = f"assets/{moved[parts[1:-1]]}/{parts[-1]}" if parts[1:-1] and parts[1:-1] in moved else name
            if name != "config.json":
                with member.open("rb") as source, packed.open(new_name, "w", force_zip64=True) as target:
                    shutil.copyfileobj(source, target)


def readable_archive(file: KerasFile, config: Any, folder: Path) -> Path:
    """The archive with this config. `folder` takes the copy, where one is needed."""
    archive = folder / "model.keras"
    try:
        with contextlib.ExitStack() as opened:
            members: dict[str, Any]
            if file.path.is_dir():
                paths = (*file.path.glob("m*.*"), *file.path.glob("assets/**/*"))
                members = {path.relative_to(file.path).as_posix(): path for path in paths if path.is_file()}
            else:
                zipped = opened.enter_context(zipfile.ZipFile(file.path))
                members = {name: zipfile.Path(zipped, name) for name in zipped.namelist() if name[-1] != "/"}
            weights: Any = ()
            if WEIGHTS in members and file.version < (3, 1):
                # HDF5 seeks all over a file, which is slow inside an archive.
                with members[WEIGHTS].open("rb") as source, open(folder / "stored.h5", "wb") as target:
                    shutil.copyfileobj(source, target)
                weights = opened.enter_context(h5py.File(folder / "stored.h5", "r"))
            if config != file.config or _is_outdated(weights):
                _repack(members, config, weights, archive)
            elif file.path.is_dir():
                return file.path
            else:
                alias_file(file.path, archive)
    except (zipfile.BadZipFile, zlib.error, KeyError, OSError) as error:
        if getattr(error, "errno", None):
            raise
        raise refusals.damaged(file.path, "Keras file", error) from error
    return archive
