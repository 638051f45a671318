"""Lets a user's file import the modules beside it, though a file in another folder has some of the same names."""

import contextlib
import pkgutil
import sys
import threading
from collections.abc import Iterator
from pathlib import Path

_guard = threading.Lock()
# The folders of the files that were imported, each with a lock that is held while one of them runs.
_folders: "dict[str, threading.RLock]" = {}


def _names_in(folder: str) -> set[str]:
    return {module.name for module in pkgutil.iter_modules([folder])}


def _forget(names: set[str], folder: str) -> None:
    """Files that have imported these modules already keep them."""
    for name in names:
        file = getattr(sys.modules.get(name), "__file__", None)
        if file and Path(file).parent in (Path(folder), Path(folder, name)):
            for loaded in [each for each in sys.modules.copy() if each.partition(".")[0] == name]:
                del sys.modules[loaded]


def _lock_rivals(folder: str, own: set[str], locks: contextlib.ExitStack) -> dict[str, set[str]]:
    """Locks the folder, and those that have some of its names. Gives these names, by folder."""
    while folder in _folders:
        known = _folders.copy()
        rivals = {other: shared for other in known if other != folder and (shared := own & _names_in(other))}
        for each in sorted([folder, *rivals]):
            locks.enter_context(known[each])
        # A folder that came during the wait may have imported its own modules of these names.
        if len(known) == len(_folders):
            return rivals
        locks.close()
    return {}


@contextlib.contextmanager
def importing_from(folder: str) -> Iterator[None]:
    """Inside, this folder comes before the user's other folders, and after the installed packages."""
    own = _names_in(folder)
    with _guard:
        if folder not in sys.path:
            sys.path.append(folder)
            _folders[folder] = threading.RLock()
    with contextlib.ExitStack() as locks:
        for other, shared in _lock_rivals(folder, own, locks).items():
            _forget(shared, other)
            with _guard:
                if other in sys.path and sys.path.index(other) < sys.path.index(folder):
                    # Added before it is removed, so that an import on another thread always finds it.
                    sys.path.append(other)
                    sys.path.remove(other)
        yield
