"""Names that TensorFlow can take on Windows.

It denies that a folder is one if its path is not ASCII, and garbles the path of a network share. Such a folder is
reached by its short (8.3) name. Many drives keep none, and there the files pass through a temporary folder.
"""

import contextlib
import ctypes
import os
import re
import shutil
import sys
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path

assert sys.platform == "win32"

_MAX_PATH_CHARACTERS = 32768


def _is_plain(path: str) -> bool:
    # To TensorFlow's readers, a bracket starts a pattern.
    return path.isascii() and re.fullmatch(r"[A-Za-z]:[^\[]*", path) is not None


def _plain_name(folder: Path) -> Path | None:
    if _is_plain(path := os.path.abspath(folder)):
        return Path(path)
    short = ctypes.create_unicode_buffer(_MAX_PATH_CHARACTERS)
    ctypes.windll.kernel32.GetShortPathNameW(path, short, len(short))
    return Path(short.value) if _is_plain(short.value) else None


def _plain_scratch() -> "tempfile.TemporaryDirectory[str]":
    parent = _plain_name(Path(tempfile.gettempdir())) or Path(os.environ["SYSTEMROOT"], "Temp")
    return tempfile.TemporaryDirectory(prefix="tensorhelm-", dir=parent, ignore_cleanup_errors=True)


def _copy(entries: Iterable[Path], folder: Path) -> None:
    """Never a move, after which a file would keep the permissions of the temporary folder."""
    for entry in entries:
        if entry.is_dir():
            shutil.copytree(entry, folder / entry.name, copy_function=shutil.copyfile, dirs_exist_ok=True)
        else:
            shutil.copyfile(entry, folder / entry.name)


def _is_part(entry: Path, prefix: str) -> bool:
    return re.match(rf"{re.escape(prefix)}($|\.|-\d+-of-)", entry.name, re.IGNORECASE) is not None and entry.is_file()


class ReadableFolder:
    def __init__(self, folder: Path, prefix: str = "") -> None:
        self._scratch = None
        if plain := _plain_name(folder):
            self.path = plain
            return
        self._scratch = _plain_scratch()
        self.path = Path(self._scratch.name)
        _copy((entry for entry in folder.iterdir() if not prefix or _is_part(entry, prefix)), self.path)

    def close(self) -> None:
        if self._scratch:
            self._scratch.cleanup()


@contextlib.contextmanager
def writable_folder(folder: Path) -> Iterator[Path]:
    if plain := _plain_name(folder):
        yield plain
        return
    with _plain_scratch() as scratch:
        yield Path(scratch)
        _copy(Path(scratch).iterdir(), folder)
