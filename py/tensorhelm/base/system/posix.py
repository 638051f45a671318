"""Linux and macOS."""

import contextlib
import ctypes
import errno
import fcntl
import os
import re
import signal
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, TypeVar

assert sys.platform != "win32"

Result = TypeVar("Result")

DISK_FULL_TEXTS = [os.strerror(number) for number in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)]
HAS_IPC = True
# Of a folder in which files gather before they are moved to their place.
SCRATCH_MODE = 0o700

_CURRENT_DIRECTORY, _EXCHANGE = -100, 2


def python_in(environment: Path) -> Path:
    """The interpreter of a virtual environment."""
    return environment / "bin" / "python"


def missing_runtime() -> str | None:
    """What TensorFlow needs of the system and no wheel brings, and how to install it."""
    return None


def lock(path: Path, *, wait: bool, mode: int = 0o666) -> int:
    """Gives a descriptor that holds the lock until it is closed or its process dies.

    Without `wait`, a lock that is taken raises BlockingIOError.
    """
    descriptor = os.open(path, os.O_RDWR | os.O_CREAT | os.O_NOFOLLOW, mode)
    try:
        fcntl.flock(descriptor, fcntl.LOCK_EX | (0 if wait else fcntl.LOCK_NB))
    except BaseException:
        os.close(descriptor)
        raise
    return descriptor


def inheriting(descriptor: int) -> dict[str, Any]:
    """Options of `subprocess.run` by which the child holds a lock too."""
    return {"pass_fds": [descriptor]}


def sync(path: Path) -> None:
    """Waits until a file, or a directory's list of names, is on the disk."""
    descriptor = os.open(path, os.O_RDONLY)
    try:
        os.fsync(descriptor)
        if sys.platform == "darwin":
            # There fsync stops at the drive's cache, which may reorder writes. Not every file system has the remedy.
            with contextlib.suppress(OSError):
                fcntl.fcntl(descriptor, fcntl.F_FULLFSYNC)
    except OSError as error:
        # Some network file systems can't sync a directory.
        if error.errno not in (errno.EINVAL, errno.ENOTSUP):
            raise
    finally:
        os.close(descriptor)


def patiently(action: Callable[[], Result]) -> Result:
    """Runs a rename, or a read that may meet one. Here an open file is in nobody's way."""
    return action()


def exchange(new: Path, old: Path) -> bool:
    """Swaps two folders in one step, where the system can."""
    one, other = os.fsencode(new), os.fsencode(old)
    try:
        library = ctypes.CDLL(None)
        if sys.platform == "darwin":
            return bool(library.renamex_np(one, other, _EXCHANGE) == 0)
        return bool(library.renameat2(_CURRENT_DIRECTORY, one, _CURRENT_DIRECTORY, other, _EXCHANGE) == 0)
    except (AttributeError, OSError, TypeError):
        return False


def alias_file(file: Path, alias: Path) -> None:
    """Lets a file be read under another name."""
    alias.symlink_to(file.absolute())


class ReadableFolder:
    """A folder under a `path` that TensorFlow can read from, until this is closed or dropped.

    TensorFlow takes a path for a pattern, and nothing escapes one, so a folder such as `run [2]` is reached through a
    link. With `prefix`, only the files of that checkpoint need be there.
    """

    def __init__(self, folder: Path, prefix: str = "") -> None:
        self.path, self._scratch = folder, None
        if re.search(r"[*?[\\]", str(folder)):
            self._scratch = tempfile.TemporaryDirectory(prefix="tensorhelm-")
            self.path = Path(self._scratch.name, "link")
            self.path.symlink_to(folder.absolute())

    def close(self) -> None:
        if self._scratch:
            self._scratch.cleanup()


@contextlib.contextmanager
def writable_folder(folder: Path) -> Iterator[Path]:
    """A path that TensorFlow can write to. What it writes there is in `folder` afterwards."""
    yield folder


def ignore_terminal() -> None:
    for terminal_signal in (signal.SIGINT, signal.SIGHUP, signal.SIGQUIT):
        signal.signal(terminal_signal, signal.SIG_IGN)


def exit_on_interrupt() -> None:
    # Explicit handlers, because the first process of a container gets no signal that it has none for.
    for ending in (signal.SIGINT, signal.SIGTERM):
        signal.signal(ending, lambda *_: os._exit(0))


def die_when_closed(pipe: int) -> None:
    """Ends this process when the pipe's writer is gone, even while a stuck call holds the GIL."""
    if sys.platform == "darwin":
        # SIGIO ends a process on Linux, but macOS discards it. A handler written in Python would need the GIL.
        library = ctypes.CDLL(None)
        library.signal(int(signal.SIGIO), library._exit)
    fcntl.fcntl(pipe, fcntl.F_SETOWN, os.getpid())
    fcntl.fcntl(pipe, fcntl.F_SETFL, fcntl.fcntl(pipe, fcntl.F_GETFL) | os.O_ASYNC)


class Wakeup:
    """Lets any thread end the wait of one that polls `descriptor`."""

    def __init__(self) -> None:
        self.descriptor, self._writer = os.pipe()
        os.set_blocking(self._writer, False)

    def set(self) -> None:
        # A full pipe will wake the poller anyway.
        with contextlib.suppress(BlockingIOError):
            os.write(self._writer, b"!")

    def clear(self) -> None:
        os.read(self.descriptor, 4096)
