"""Bytes that a graph needs but that are too large for JSON. A node's argument `asset` names one by its SHA-256."""

import dataclasses
import hashlib
import re
import threading
import weakref
from pathlib import Path

from tensorhelm.base.errors import CheckpointError
from tensorhelm.graph.core.program import Program, bad_graph

FOLDER = "assets"
NAME = re.compile(r"[0-9a-f]{64}")


@dataclasses.dataclass(frozen=True, eq=False)
class Asset:
    name: str
    data: bytes


_held: weakref.WeakValueDictionary[str, Asset] = weakref.WeakValueDictionary()
_registering = threading.Lock()
_untrusted: weakref.WeakSet[Program] = weakref.WeakSet()


def register(data: bytes) -> Asset:
    """The asset can be found for as long as the result is kept."""
    name = hashlib.sha256(data).hexdigest()
    # A weak dictionary's setdefault is not atomic, and an asset that it replaced could no longer be found.
    with _registering:
        return _held.setdefault(name, Asset(name, data))


def find(name: object, directory: Path | None = None) -> Asset:
    if not isinstance(name, str) or not NAME.fullmatch(name):
        raise bad_graph("an asset's name is not a SHA-256")
    if asset := _held.get(name):
        return asset
    path = directory / FOLDER / name if directory else None
    if path is None or not path.is_file():
        raise CheckpointError("MISSING_ASSET", f'The model needs the file "{path or name}", which is not there.')
    asset = register(path.read_bytes())
    if asset.name != name:
        raise CheckpointError("DAMAGED_MODEL", f'"{path}" is damaged: its content does not match its name.')
    return asset


def assets_of(program: Program, directory: Path | None = None) -> list[Asset]:
    return [find(node.args["asset"], directory) for node in program.nodes if "asset" in node.args]


def distrust(program: Program) -> None:
    _untrusted.add(program)


def is_trusted(program: Program) -> bool:
    """False for a graph that was read from a file, unless the user allowed code in it."""
    return program not in _untrusted
