"""Windows. posix.py says what each name is for."""

import contextlib
import ctypes
import errno
import msvcrt
import os
import shutil
import signal
import socket
import subprocess
import sys
import time
from collections.abc import Callable
from ctypes.wintypes import DWORD, HANDLE, LPCWSTR, LPVOID
from pathlib import Path
from typing import Any, TypeVar

assert sys.platform == "win32"

Result = TypeVar("Result")

_ERROR_SHARING_VIOLATION, _ERROR_HANDLE_DISK_FULL, _ERROR_DISK_FULL = 32, 39, 112
_GENERIC_WRITE = 0x40000000
_SHARE_READ, _SHARE_WRITE, _SHARE_DELETE = 1, 2, 4
_OPEN_EXISTING, _OPEN_ALWAYS = 3, 4
_BACKUP_SEMANTICS, _OPEN_REPARSE_POINT = 0x2000000, 0x200000
_PATIENCE_SECONDS, _RETRY_SECONDS = 5.0, 0.02

DISK_FULL_TEXTS = [
    os.strerror(errno.ENOSPC),
    *(ctypes.FormatError(code).rstrip(".") for code in (_ERROR_HANDLE_DISK_FULL, _ERROR_DISK_FULL)),
]
# pyzmq is built without it.
HAS_IPC = False
# 0o700 would become an access list for the owner alone, which the files would keep after their move.
SCRATCH_MODE = 0o777

_kernel = ctypes.WinDLL("kernel32", use_last_error=True)
_kernel.CreateFileW.argtypes = [LPCWSTR, DWORD, DWORD, LPVOID, DWORD, DWORD, HANDLE]
_kernel.CreateFileW.restype = HANDLE


def _open(path: Path, access: int, sharing: int, creation: int, flags: int) -> int:
    """`os.open` can neither open a folder nor say what others may do meanwhile."""
    handle = _kernel.CreateFileW(str(path), access, sharing, None, creation, flags, None)
    if handle == HANDLE(-1).value:
        code = ctypes.get_last_error()
        raise OSError(0, ctypes.FormatError(code), str(path), code)
    return msvcrt.open_osfhandle(handle, os.O_NOINHERIT)


def python_in(environment: Path) -> Path:
    return environment / "Scripts" / "python.exe"


def missing_runtime() -> str | None:
    # TensorFlow's import makes the same check.
    for name in ("msvcp140.dll", "msvcp140_1.dll"):
        try:
            ctypes.WinDLL(name)
        except OSError:
            return (
                f"TensorFlow needs {name}, which this Windows lacks. Install the Microsoft Visual C++ Redistributable "
                "from https://aka.ms/vs/17/release/vc_redist.x64.exe, or with:\n"
                "winget install Microsoft.VCRedist.2015+.x64"
            )
    return None


def lock(path: Path, *, wait: bool, mode: int = 0o666) -> int:
    """The lock is a handle that admits no writer. Unlike a locked range, a child can inherit it."""
    while True:
        try:
            return _open(path, _GENERIC_WRITE, _SHARE_READ | _SHARE_DELETE, _OPEN_ALWAYS, _OPEN_REPARSE_POINT)
        except OSError as error:
            if error.winerror != _ERROR_SHARING_VIOLATION:
                raise
            if not wait:
                raise BlockingIOError(errno.EAGAIN, "Another process holds the lock", str(path)) from None
        time.sleep(_RETRY_SECONDS)


def inheriting(descriptor: int) -> dict[str, Any]:
    handle = msvcrt.get_osfhandle(descriptor)
    os.set_handle_inheritable(handle, True)
    return {"startupinfo": subprocess.STARTUPINFO(lpAttributeList={"handle_list": [handle]})}


def _flush(path: Path) -> None:
    sharing = _SHARE_READ | _SHARE_WRITE | _SHARE_DELETE
    descriptor = _open(path, _GENERIC_WRITE, sharing, _OPEN_EXISTING, _BACKUP_SEMANTICS)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


def sync(path: Path) -> None:
    if not path.is_dir():
        return patiently(lambda: _flush(path))
    # Not every file system can flush a folder.
    with contextlib.suppress(OSError):
        _flush(path)


def patiently(action: Callable[[], Result]) -> Result:
    """A rename fails while a reader or a virus scanner has the file open, and a read fails during a rename."""
    deadline = time.monotonic() + _PATIENCE_SECONDS
    while True:
        try:
            return action()
        except PermissionError:
            if time.monotonic() > deadline:
                raise
        time.sleep(_RETRY_SECONDS)


def exchange(new: Path, old: Path) -> bool:
    return False


def alias_file(file: Path, alias: Path) -> None:
    # A symbolic link takes a privilege that users don't have.
    shutil.copyfile(file, alias)


def ignore_terminal() -> None:
    for terminal_signal in (signal.SIGINT, signal.SIGBREAK):
        signal.signal(terminal_signal, signal.SIG_IGN)


def exit_on_interrupt() -> None:
    # Python's own handler would never run: here a signal does not end the main thread's wait on a socket.
    signal.signal(signal.SIGINT, signal.SIG_DFL)


def die_when_closed(pipe: int) -> None:
    """Nothing to do: Node puts its children in a job object, which the kernel ends with Node."""


class Wakeup:
    """Windows can poll only sockets."""

    def __init__(self) -> None:
        self._reader, self._writer = socket.socketpair()
        self._writer.setblocking(False)
        self._writer.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.descriptor = self._reader.fileno()

    def set(self) -> None:
        with contextlib.suppress(BlockingIOError):
            self._writer.send(b"!")

    def clear(self) -> None:
        self._reader.recv(4096)
