"""Decodes the weights that a manifest lists."""

import io
import math
from typing import Any

import numpy as np

from tensorhelm.foreign.loaders import refusals
from tensorhelm.foreign.loaders.tfjs.files import ModelFile

_PLAIN = {"float32": "<f4", "int32": "<i4", "bool": "?", "complex64": "<c8"}
_QUANTIZED = {"uint8": "u1", "uint16": "<u2", "float16": "<f2"}


def _take(stream: io.BytesIO, count: int) -> bytes:
    if len(data := stream.read(count)) != count:
        raise EOFError
    return data


def _decode(file: ModelFile, entry: dict[str, Any], stream: io.BytesIO) -> np.ndarray:
    dtype, shape, quantization = entry["dtype"], entry["shape"], entry.get("quantization")
    count = math.prod(shape)
    if dtype == "string":
        strings = [_take(stream, int.from_bytes(_take(stream, 4), "little")) for _ in range(count)]
        return np.array(strings, object).reshape(shape)
    stored = _QUANTIZED.get(quantization["dtype"]) if quantization else _PLAIN.get(dtype)
    if stored is None or dtype not in _PLAIN:
        kind = quantization["dtype"] if quantization and stored is None else dtype
        raise file.unsupported(f'the weight "{entry["name"]}" is stored as {kind}, which TensorFlow.js does not read.')
    values: np.ndarray = np.frombuffer(_take(stream, count * np.dtype(stored).itemsize), stored)
    if quantization and quantization["dtype"] != "float16":
        values = values.astype(np.float64) * quantization["scale"] + quantization["min"]
        values = np.floor(values + 0.5) if dtype == "int32" else values
    return values.astype(dtype).reshape(shape)


def _read_shard(file: ModelFile, name: str) -> bytes:
    path = file.shard(name)
    if not path.exists():
        raise file.damaged(f'its weights file "{name}" is missing from its folder.')
    refusals.read_head(path)
    return path.read_bytes()


def read_shards(file: ModelFile) -> dict[str, np.ndarray]:
    """By their names in the manifest, without the state of the optimizer."""
    weights = {}
    for group in file.groups:
        shards = [_read_shard(file, name) for name in group["paths"]]
        sizes = ", ".join(f'"{name}" has {len(data)} bytes' for name, data in zip(group["paths"], shards, strict=True))
        stream = io.BytesIO(b"".join(shards))
        for entry in group["weights"]:
            try:
                value = _decode(file, entry, stream)
            except EOFError:
                raise file.damaged(f'its weights files end inside "{entry["name"]}": {sizes}.') from None
            if entry.get("group") != "optimizer":
                weights[entry["name"]] = value
        # A longer file is most likely another model's, and would give numbers all the same.
        if extra := len(stream.read()):
            raise file.damaged(f"its weights files hold {extra} bytes more than its manifest lists: {sizes}.")
    return weights
