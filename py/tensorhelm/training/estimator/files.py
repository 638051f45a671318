"""Writing that survives a crash: a file appears whole or not at all."""

import contextlib
import errno
import os
import secrets
import shutil
from collections.abc import Iterator
from pathlib import Path

from tensorhelm.base import system
from tensorhelm.base.errors import CheckpointError, essence, is_op_error

PARTIAL = ".partial"


def write_whole(path: Path, data: bytes, syncs: bool = True) -> None:
    """Without `syncs`, it survives the end of the process but may not that of the machine."""
    partial = path.with_name(path.name + PARTIAL)
    # Made anew, so that a link under that name can't lead the write elsewhere.
    partial.unlink(missing_ok=True)
    try:
        with partial.open("xb") as file:
            file.write(data)
            if syncs:
                file.flush()
                os.fsync(file.fileno())
        system.patiently(lambda: partial.replace(path))
    finally:
        partial.unlink(missing_ok=True)
    if syncs:
        system.sync(path.parent)


def make_folder(path: Path) -> None:
    if path.is_symlink():
        raise OSError(errno.ELOOP, f'"{path.name}" is a link, and must be a folder of its own')
    path.mkdir(exist_ok=True)


@contextlib.contextmanager
def scratch_folder(parent: Path) -> Iterator[Path]:
    """A hidden folder in which an export is put together, beside the place that it will be moved to."""
    folder = parent / f".export-{secrets.token_hex(4)}{PARTIAL}"
    folder.mkdir(system.SCRATCH_MODE)
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


@contextlib.contextmanager
def writing(what: str, path: Path) -> Iterator[None]:
    """Gives the file system's and TensorFlow's failures one form."""
    try:
        yield
    except Exception as error:
        if not isinstance(error, OSError) and not is_op_error(error):
            raise
        reason = (error.strerror if isinstance(error, OSError) else None) or essence(error).rpartition("; ")[2]
        is_full = any(text in f"{reason} {essence(error)}" for text in system.DISK_FULL_TEXTS)
        advice = "Free some space and try again." if is_full else "Check the path and its permissions."
        raise CheckpointError(
            "DISK_FULL" if is_full else "WRITE_FAILED",
            f'{what} can\'t be written to "{path}": {reason}. Nothing that was saved before is lost. {advice}',
        ) from error
