"""Writing that survives a crash: a file appears whole or not at all."""

import contextlib
import errno
import os
from collections.abc import Iterator
from pathlib import Path

from tensorhelm.errors import CheckpointError, essence, is_op_error

PARTIAL = ".partial"


def sync(path: Path) -> None:
    """Waits until a file, or a directory's list of names, is on the disk."""
    descriptor = os.open(path, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    except OSError as error:
        # Some network file systems can't sync a directory.
        if error.errno not in (errno.EINVAL, errno.ENOTSUP):
            raise
    finally:
        os.close(descriptor)


def write_whole(path: Path, data: bytes) -> None:
    partial = path.with_name(path.name + PARTIAL)
    # Made anew, so that a link under that name can't lead the write elsewhere.
    partial.unlink(missing_ok=True)
    try:
        with partial.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
    sync(path.parent)


def make_folder(path: Path) -> None:
    if path.is_symlink():
        raise OSError(errno.ELOOP, f'"{path.name}" is a link, and must be a folder of its own')
    path.mkdir(exist_ok=True)


@contextlib.contextmanager
def writing(what: str, path: Path) -> Iterator[None]:
    """Gives the file system's and TensorFlow's failures one form."""
    try:
        yield
    except Exception as error:
        if not isinstance(error, OSError) and not is_op_error(error):
            raise
        reason = (error.strerror if isinstance(error, OSError) else None) or essence(error).rpartition("; ")[2]
        is_full = any(os.strerror(number) in reason for number in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG))
        advice = "Free some space and try again." if is_full else "Check the path and its permissions."
        raise CheckpointError(
            "DISK_FULL" if is_full else "WRITE_FAILED",
            f'{what} can\'t be written to "{path}": {reason}. Nothing that was saved before is lost. {advice}',
        ) from error
