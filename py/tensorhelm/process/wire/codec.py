"""Tensors to frames and back. docs/internals/wire-protocol.md describes the layout."""

import itertools
import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, cast

import msgspec
import numpy as np

from tensorhelm.base.errors import TensorhelmError
from tensorhelm.base.protocol.base import DType
from tensorhelm.base.protocol.messages import CallHeader, ChunkHeader, Header, ResultHeader, TensorHeader

CHUNK_BYTES = 1 << 20
MAX_HEADER_BYTES = 1 << 30
MAX_TENSOR_BYTES = 1 << 36
MAX_RANK = 64
# TensorFlow can share a buffer that is aligned like its own.
ALIGNMENT = 64

encode = msgspec.msgpack.Encoder().encode


def decoder(kind: Any) -> Callable[[Any], Any]:
    # Not strict, because msgpackr writes whole numbers beyond 32 bits as floats.
    return msgspec.msgpack.Decoder(kind, strict=False).decode


decode_header = decoder(Header)
_blob_numbers = itertools.count(1)


class Sparse(NamedTuple):
    indices: np.ndarray
    values: np.ndarray
    dense_shape: list[int]


WireValue = np.ndarray | Sparse


def malformed(reason: str) -> TensorhelmError:
    return TensorhelmError("MALFORMED_MESSAGE", f"The sidecar got a malformed message: {reason}.")


class _Envelope(msgspec.Struct):
    type: str
    id: int


def envelope_of(frame: Any) -> tuple[str | None, int]:
    """The type and id of a header that is otherwise unreadable, so that its sender can be told."""
    try:
        envelope = msgspec.msgpack.decode(frame, type=_Envelope, strict=False)
    except (ValueError, msgspec.MsgspecError, RecursionError):
        return None, 0
    return envelope.type, envelope.id


def numpy_dtype(name: DType) -> np.dtype:
    if name == "bfloat16":
        import ml_dtypes

        return cast(np.dtype, np.dtype(ml_dtypes.bfloat16))
    return np.dtype(name)


def _strings_from(data: Any, count: int) -> np.ndarray:
    if len(data) < 4 * count:
        raise malformed("a string tensor lacks its lengths")
    ends = (np.cumsum(np.frombuffer(data, "<u4", count), dtype=np.int64) + 4 * count).tolist()
    if (ends[-1] if ends else 0) != len(data):
        raise malformed("the lengths of a string tensor don't match its bytes")
    whole = bytes(data)
    strings = np.empty(count, object)
    strings[:] = [whole[start:end] for start, end in itertools.pairwise([4 * count, *ends])]
    return strings


def array_from_bytes(dtype: DType, shape: Sequence[int], data: Any) -> np.ndarray:
    if len(shape) > MAX_RANK or any(size < 0 for size in shape) or math.prod(filter(None, shape)) > 1 << 56:
        raise malformed("a tensor has an impossible shape")
    count = math.prod(shape)
    if dtype == "string":
        return _strings_from(data, count).reshape(shape)
    item = numpy_dtype(dtype)
    if len(data) != count * item.itemsize:
        raise malformed(f"{len(data)} bytes can't be a {dtype} tensor of shape {list(shape)}")
    if dtype == "bool":
        return np.frombuffer(data, np.uint8).astype(bool).reshape(shape)
    return np.frombuffer(data, item).reshape(shape)


def array_to_bytes(array: np.ndarray) -> tuple[DType, Any]:
    if array.dtype.kind not in "OSU":
        return cast(DType, array.dtype.name), np.ascontiguousarray(array).reshape(-1).view(np.uint8)
    strings = [item.encode() if isinstance(item, str) else item for item in array.ravel().tolist()]
    return "string", memoryview(np.array([len(item) for item in strings], "<u4").tobytes() + b"".join(strings))


class Blobs:
    """Gathers the chunks of one peer's large tensors."""

    def __init__(self) -> None:
        self._buffers: dict[int, np.ndarray] = {}
        self._filled: dict[int, int] = {}

    def add(self, chunk: ChunkHeader, data: Any) -> None:
        if chunk.offset == 0 and 0 <= chunk.total <= MAX_TENSOR_BYTES:
            padded = np.empty(chunk.total + ALIGNMENT, np.uint8)
            start = -padded.ctypes.data % ALIGNMENT
            self._buffers[chunk.blob] = padded[start : start + chunk.total]
            self._filled[chunk.blob] = 0
        end = chunk.offset + len(data)
        if self._filled.get(chunk.blob) != chunk.offset or end > len(self._buffers[chunk.blob]):
            raise malformed("a chunk is out of order or too large")
        self._buffers[chunk.blob][chunk.offset : end] = np.frombuffer(data, np.uint8)
        self._filled[chunk.blob] = end

    def take_all(self) -> dict[int, np.ndarray]:
        """The complete blobs. They belong to the next message that has tensors, so none is kept for later."""
        complete = {blob: data for blob, data in self._buffers.items() if self._filled[blob] == len(data)}
        self._buffers, self._filled = {}, {}
        return complete


def _sparse_from(header: TensorHeader, indices: np.ndarray, values: np.ndarray | None) -> Sparse:
    dense_shape = header.dense_shape or []
    if values is None or header.dtype != "int64" or indices.shape != (*values.shape, len(dense_shape)):
        raise malformed("the parts of a sparse tensor don't match")
    return Sparse(indices, values, dense_shape)


def decode_tensors(headers: Sequence[TensorHeader], frames: Sequence[Any], blobs: Blobs) -> list[WireValue]:
    if len(headers) != len(frames):
        raise malformed(f"{len(headers)} tensors came with {len(frames)} frames")
    large = blobs.take_all() if headers else {}
    if any(header.blob is not None and header.blob not in large for header in headers):
        raise malformed("a tensor's chunks did not arrive, or did not fit in memory")
    arrays = (
        (header, array_from_bytes(header.dtype, header.shape, frame if header.blob is None else large[header.blob]))
        for header, frame in zip(headers, frames, strict=True)
    )
    return [
        array if header.dense_shape is None else _sparse_from(header, array, next(arrays, (None, None))[1])
        for header, array in arrays
    ]


def encode_message(header: Header, values: Sequence[WireValue] = ()) -> list[list[Any]]:
    """The multipart messages to send, in order: the chunks of large tensors, and then the header with the rest."""
    parts: list[tuple[np.ndarray, list[int] | None]] = []
    for value in values:
        if isinstance(value, Sparse):
            parts += [(value.indices, value.dense_shape), (value.values, None)]
        else:
            parts.append((value, None))
    frames: list[Any] = []
    large: list[tuple[int, Any]] = []
    for array, dense_shape in parts:
        assert isinstance(header, CallHeader | ResultHeader)
        dtype, data = array_to_bytes(array)
        blob = next(_blob_numbers) if len(data) > CHUNK_BYTES else None
        header.tensors.append(TensorHeader(dtype, list(array.shape), blob, dense_shape))
        frames.append(data if blob is None else b"")
        if blob is not None:
            large.append((blob, data))
    chunks = (
        [encode(ChunkHeader(blob, offset, len(data))), data[offset : offset + CHUNK_BYTES]]
        for blob, data in large
        for offset in range(0, len(data), CHUNK_BYTES)
    )
    return [*chunks, [encode(header), *frames]]
