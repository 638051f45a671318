"""The objects that proxies stand for."""

import hashlib
import importlib
import importlib.util
import sys
import threading
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tensorhelm.base.errors import InputError
from tensorhelm.base.packages import refresh_imports
from tensorhelm.process.live.neighbours import importing_from
from tensorhelm.process.wire.client import Client

_load_locks: "dict[str, threading.RLock]" = {}


@dataclass
class Proxied:
    """A box without `close`, so that dropping a proxy never closes the object behind it."""

    value: Any


def proxied(client: Client, handle: int) -> Any:
    """The object behind a handle from `handleOfProxy`."""
    return client.get(handle, Proxied).value


def member(owner: Any, key: str | int, is_called: bool = False) -> Any:
    """JavaScript has one syntax for attributes and items. A mapping's items come first, except in a call."""
    if isinstance(owner, Mapping):
        # pythonia turns a key of digits into a number.
        found = next((item for item in (key, str(key)) if item in owner), None)
        if found is not None and not (is_called and hasattr(owner, str(key))):
            return owner[found]
    if isinstance(key, int):
        return owner[key]
    try:
        return getattr(owner, key)
    except AttributeError as missing:
        try:
            return owner[key]
        except Exception:
            raise missing from None


def follow(start: Any, path: Sequence[str | int], is_called: bool = False) -> Any:
    for position, key in enumerate(path, 1):
        start = member(start, key, is_called and position == len(path))
    return start


def assign(owner: Any, key: str | int, value: Any) -> None:
    if isinstance(key, int) or isinstance(owner, Mapping):
        owner[key] = value
    else:
        setattr(owner, key, value)


def load_lock(name: str) -> "threading.RLock":
    """Held while that module is imported, so that no other thread finds it half made."""
    return _load_locks.setdefault(str(Path(name).resolve()) if name.endswith(".py") else name, threading.RLock())


def load_module(name: str) -> Any:
    """Imports a module by its name, or by the path of its file, which can then import its neighbours."""
    refresh_imports()
    try:
        with load_lock(name):
            return _load_file(Path(name).resolve()) if name.endswith(".py") else importlib.import_module(name)
    except ModuleNotFoundError as error:
        advice = "Add its package to the managed environment with: npx tensorhelm install PACKAGE"
        raise InputError("MODULE_NOT_FOUND", f"{error} in {sys.executable}.\n{advice}") from error


def _load_file(file: Path) -> Any:
    if not file.is_file():
        raise InputError("NOT_FOUND", f'There is no Python file "{file}".')
    source = file.read_bytes()
    # Not the file's own name, which may be that of an installed package or of a file in another folder.
    key = f"{file.stem.replace('.', '_')}_{hashlib.sha256(bytes(file) + source).hexdigest()[:12]}"
    if key not in sys.modules:
        spec = importlib.util.spec_from_file_location(key, file)
        assert spec
        sys.modules[key] = importlib.util.module_from_spec(spec)
        try:
            # Not the loader, whose cached bytecode hides an edit that keeps the file's size and second.
            code = compile(source, str(file), "exec", dont_inherit=True)
            with importing_from(str(file.parent)):
                exec(code, vars(sys.modules[key]))
        except BaseException:
            del sys.modules[key]
            raise
    return sys.modules[key]


class Iteration:
    """What pythonia's `for await` expects: the method's name and the end mark are its own."""

    def __init__(self, items: Iterable[Any]) -> None:
        self._items = iter(items)

    def Next(self) -> Any:
        return next(self._items, "$$STOPITER")
