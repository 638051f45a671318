"""Handlers for protocol/files.py."""

import contextlib
import glob
import os
import re
import secrets
import shutil
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np

from tensorhelm.base import system
from tensorhelm.base.codes import InputErrorCode
from tensorhelm.base.errors import InputError
from tensorhelm.base.protocol.base import Handle
from tensorhelm.base.protocol.files import BeginUpload, CommitUpload, FileEntry, ListFiles, ReadFile, WriteFile
from tensorhelm.process.wire.client import Call
from tensorhelm.process.wire.codec import malformed


@contextlib.contextmanager
def _reporting(action: str, path: object) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        code: InputErrorCode = "NOT_FOUND" if isinstance(error, FileNotFoundError) else "COPY_FAILED"
        raise InputError(code, f"Can't {action} \"{path}\" on the sidecar's disk: {error}") from error


def _walk(path: str, suffix: str) -> Iterator[FileEntry]:
    if os.path.isdir(path + suffix):
        yield FileEntry(suffix)
        for name in sorted(os.listdir(path + suffix)):
            yield from _walk(path, f"{suffix}/{name}")
    else:
        yield FileEntry(suffix, os.path.getsize(path + suffix))


def list_files(request: ListFiles, call: Call) -> list[FileEntry]:
    path = request.path
    is_checkpoint = not os.path.exists(path) and os.path.exists(f"{path}.index")
    suffixes = [file[len(path) :] for file in sorted(glob.glob(f"{glob.escape(path)}.*"))] if is_checkpoint else [""]
    with _reporting("read", os.path.abspath(path)):
        return [entry for suffix in suffixes for entry in _walk(path, suffix)]


def read_file(request: ReadFile, call: Call) -> None:
    with _reporting("read", request.path), open(request.path, "rb") as file:
        file.seek(request.offset)
        call.reply_tensors = [np.frombuffer(file.read(request.length), np.uint8)]


class Upload:
    """Files gather in a hidden folder beside their destination, so that they appear whole or not at all."""

    def __init__(self, request: BeginUpload) -> None:
        self.path = Path(os.path.abspath(request.path))
        self._overwrite = request.overwrite
        if any(".." in re.split(r"[/\\]", entry.suffix)[1:] for entry in request.entries):
            raise malformed("a file's name leads out of its folder")
        self._tops = [self.path.name + entry.suffix for entry in request.entries if "/" not in entry.suffix]
        self._check_free()
        self.path.parent.mkdir(parents=True, exist_ok=True)
        self._staging = self.path.with_name(f".upload-{secrets.token_hex(4)}")
        self._staging.mkdir(system.SCRATCH_MODE)
        self.files = [self._staging / "new" / (self.path.name + entry.suffix) for entry in request.entries]

    def _check_free(self) -> None:
        for name in self._tops:
            if not self._overwrite and os.path.lexists(self.path.parent / name):
                message = (
                    f'"{self.path.parent / name}" exists on the sidecar\'s disk. Pass overwrite: true to replace it.'
                )
                raise InputError("ALREADY_EXISTS", message)

    def commit(self) -> None:
        self._check_free()
        for name in self._tops:
            new, destination = self._staging / "new" / name, self.path.parent / name
            if os.path.lexists(destination) and (new.is_dir() or destination.is_dir()):
                system.patiently(partial(destination.rename, self._staging / f"old-{name}"))
            system.patiently(partial(new.replace, destination))

    def close(self) -> None:
        shutil.rmtree(self._staging, ignore_errors=True)


def begin_upload(request: BeginUpload, call: Call) -> Handle:
    with _reporting("write", request.path):
        upload = Upload(request)
        try:
            for entry, file in zip(request.entries, upload.files, strict=True):
                file.parent.mkdir(exist_ok=True)
                if entry.size is None:
                    file.mkdir()
                else:
                    file.touch()
        except OSError:
            upload.close()
            raise
    return Handle(call.client.keep(upload))


def write_file(request: WriteFile, call: Call) -> None:
    upload = call.client.get(request.upload, Upload)
    with _reporting("write", upload.path), open(upload.files[request.entry], "r+b") as file:
        file.seek(request.offset)
        file.write(np.asarray(call.tensors[0]).data)


def commit_upload(request: CommitUpload, call: Call) -> str:
    upload = call.client.get(request.upload, Upload)
    with _reporting("write", upload.path):
        upload.commit()
    return str(upload.path)
