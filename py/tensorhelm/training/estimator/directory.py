"""A model directory's layout, and the lock of its one writer."""

import json
import os
import re
import shutil
import time
from pathlib import Path

from tensorhelm.base import system
from tensorhelm.base.errors import CheckpointError
from tensorhelm.base.protocol import directory as protocol
from tensorhelm.process.wire.client import Call
from tensorhelm.training.estimator.files import make_folder, write_whole, writing

MODEL_FILE = "model.json"
CHECKPOINT_FOLDER = "checkpoints"
INDEX_FILE = "index.json"
CHECKPOINT_NAME = re.compile(r"ckpt-\d+-step-\d+")
MAX_FILE_BYTES = 500 << 20
# The sidecar of a killed Node process holds its lock for a moment longer.
LOCK_WAIT_SECONDS = 1.0


def read_text(path: Path) -> str | None:
    # Asking first keeps a pipe or a device under that name from blocking the read.
    if not path.is_file():
        return None
    if path.stat().st_size > MAX_FILE_BYTES:
        raise CheckpointError("LIMIT_EXCEEDED", f'"{path}" is larger than {MAX_FILE_BYTES >> 20} MiB.')
    return system.patiently(lambda: path.read_text("utf-8", errors="replace"))


def checkpoint_files(folder: Path) -> list[Path]:
    return [path for path in folder.iterdir() if CHECKPOINT_NAME.match(path.name)] if folder.is_dir() else []


def content_of(path: Path) -> protocol.DirectoryContent:
    try:
        folder = path / CHECKPOINT_FOLDER
        # Files first, the index second and the model last: the opposite of the order in which they appear.
        has_files = bool(checkpoint_files(folder))
        index = read_text(folder / INDEX_FILE)
        return protocol.DirectoryContent(path.exists(), has_files, read_text(path / MODEL_FILE), index)
    except OSError as error:
        raise CheckpointError(
            "UNREADABLE_FILE", f'"{error.filename or path}" can\'t be read: {error.strerror}.'
        ) from error


class Directory:
    """The kernel drops the lock when its process ends, so a dead writer never blocks the next."""

    def __init__(self, path: Path, temporary: bool) -> None:
        self.path = path
        self.checkpoints = path / CHECKPOINT_FOLDER
        self._temporary = temporary
        self.is_wanted = False
        with writing("The model directory", path):
            path.mkdir(0o700 if temporary else 0o777, parents=True, exist_ok=True)
            self._lock = self._acquire()
            try:
                make_folder(self.checkpoints)
                # From now on, checkpoint files without an index mean damage, and not an interrupted first save.
                if not (self.checkpoints / INDEX_FILE).exists() and not checkpoint_files(self.checkpoints):
                    write_whole(self.checkpoints / INDEX_FILE, json.dumps({"checkpoints": []}).encode())
            except BaseException:
                os.close(self._lock)
                raise

    def _acquire(self) -> int:
        deadline = time.monotonic() + LOCK_WAIT_SECONDS
        while True:
            try:
                return system.lock(self.path / ".lock", wait=False)
            except BlockingIOError:
                if time.monotonic() > deadline:
                    raise CheckpointError(
                        "DIRECTORY_LOCKED",
                        f'Another estimator is writing to "{self.path}". Call its close(), let its process end, or '
                        "use another modelDir. Predicting and evaluating from the directory work meanwhile.",
                    ) from None
                time.sleep(0.05)

    def close(self) -> None:
        if self._temporary and not (self.is_wanted and checkpoint_files(self.checkpoints)):
            shutil.rmtree(self.path, ignore_errors=True)
        os.close(self._lock)


def read(request: protocol.ReadDirectory, call: Call) -> protocol.DirectoryContent:
    return content_of(Path(request.path))


def keep(request: protocol.KeepDirectory, call: Call) -> None:
    call.client.get(request.directory, Directory).is_wanted = True


def lock(request: protocol.LockDirectory, call: Call) -> protocol.LockedDirectory:
    directory = Directory(Path(request.path), request.temporary)
    try:
        content = content_of(directory.path)
    except BaseException:
        directory.close()
        raise
    return protocol.LockedDirectory(call.client.keep(directory), content)
