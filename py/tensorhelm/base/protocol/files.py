"""Copying files between Node's disk and the sidecar's."""

from tensorhelm.base.protocol.base import Handle, Message, method


class FileEntry(Message):
    """`suffix` is what follows the copied path: nothing, `/inner/name`, or a checkpoint's `.index`."""

    suffix: str
    # None for a directory.
    size: int | None = None


@method("files.list", "process.files:list_files", list[FileEntry], needs_tensorflow=False)
class ListFiles(Message):
    path: str


@method("files.read", "process.files:read_file", needs_tensorflow=False)
class ReadFile(Message):
    """The bytes come as one uint8 tensor."""

    path: str
    offset: int
    length: int


@method("files.begin", "process.files:begin_upload", Handle, needs_tensorflow=False)
class BeginUpload(Message):
    path: str
    entries: list[FileEntry]
    overwrite: bool


@method("files.write", "process.files:write_file", needs_tensorflow=False)
class WriteFile(Message):
    """The bytes go as one uint8 tensor. `entry` is an index into the upload's entries."""

    upload: int
    entry: int
    offset: int


@method("files.commit", "process.files:commit_upload", str, needs_tensorflow=False)
class CommitUpload(Message):
    """Gives the absolute path."""

    upload: int
