"""The header frame of each kind of message."""

from typing import Literal

import msgspec

from tensorhelm.base.protocol.base import DType, Message

ErrorKind = Literal["input", "model", "state", "checkpoint", "sidecar"]


class TensorHeader(Message):
    dtype: DType
    shape: list[int]
    # Set when the bytes came ahead in chunks. The tensor's own frame is then empty.
    blob: int | None = None
    # Set on the indices of a sparse tensor. Its values are the next tensor.
    dense_shape: list[int] | None = None


class Failure(Message):
    kind: ErrorKind
    code: str
    message: str
    detail: str | None = None


class CallHeader(Message, tag="call"):
    id: int
    method: str
    params: msgspec.Raw
    tensors: list[TensorHeader] = msgspec.field(default_factory=list)


class ResultHeader(Message, tag="result"):
    id: int
    value: msgspec.Raw
    tensors: list[TensorHeader] = msgspec.field(default_factory=list)


class ErrorHeader(Message, tag="error"):
    id: int
    failure: Failure


class EventHeader(Message, tag="event"):
    id: int
    value: msgspec.Raw


class CancelHeader(Message, tag="cancel"):
    id: int


class WarningHeader(Message, tag="warning"):
    code: str
    message: str


class ChunkHeader(Message, tag="chunk"):
    blob: int
    offset: int
    total: int


class ProbeHeader(Message, tag="probe"):
    """Means nothing. A server sends it to learn whether a client is still connected."""


Header = (
    CallHeader | ResultHeader | ErrorHeader | EventHeader | CancelHeader | WarningHeader | ChunkHeader | ProbeHeader
)
