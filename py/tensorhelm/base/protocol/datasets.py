"""Datasets. An element is a flat list of tensors here: only TypeScript knows how they are arranged."""

from typing import Any

import msgspec

from tensorhelm.base.protocol.base import Handle, Message, Spec, method
from tensorhelm.base.protocol.graph import StoredFunction


class Plan(Message):
    """One stage of a pipeline. `op` names an entry of the table in datasets/stages."""

    op: str
    args: dict[str, Any] = msgspec.field(default_factory=dict)
    # Quoted as a whole: Python 3.10 leaves a quoted name inside list[] unresolved.
    inputs: "list[Plan]" = msgspec.field(default_factory=list)
    function: StoredFunction | None = None


class Upload(Message):
    handle: int
    checksum: int


@method("dataset.upload", "datasets.handlers:upload", Upload)
class UploadArrays(Message):
    """Keeps the call's tensors for a `slices` stage."""


@method("dataset.newCache", "datasets.handlers:new_cache", Handle)
class NewCache(Message):
    """Makes a place in which `cache` stages keep their elements."""


class OpenedDataset(Message):
    handle: int
    specs: list[Spec]
    endless: bool
    length: int | None = None


@method("dataset.open", "datasets.handlers:open_dataset", OpenedDataset)
class OpenDataset(Message):
    plan: Plan


@method("cursor.open", "datasets.handlers:open_cursor", Handle)
class OpenCursor(Message):
    """Starts a pass, leaving out its first `skip` elements."""

    dataset: int
    seed: int
    pass_number: int
    skip: int = 0
    # Prefetches to the GPU, if there is one.
    to_device: bool = False


class Elements(Message):
    """The tensors of `count` elements follow one another."""

    count: int
    done: bool
    # If given, each leaf comes once instead, its batches joined. Element i ends at row `ends[i][leaf]`.
    ends: list[list[int]] | None = None


@method("cursor.read", "datasets.handlers:read_cursor", Elements)
class ReadCursor(Message):
    cursor: int


@method("stream.pull", None, bool)
class PullStream(Message):
    """Asks Node for more elements, stacked on a new first axis. The result is false at the end.

    The first pull for a `stream` starts an iteration of its `source`.
    """

    source: int
    stream: int


@method("stream.read", None)
class ReadValues(Message):
    """Asks Node what a model takes for each value of a vector."""

    reader: int


@method("stream.close", None)
class CloseStream(Message):
    stream: int
