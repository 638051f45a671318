"""Reads safetensors from memory: the header's length, the header as JSON, and then the values.

The format's own library gives NumPy no bfloat16, and copies every tensor to read one from bytes.
"""

import json
import math
import weakref
from typing import Any

import numpy as np
import tensorflow as tf

from tensorhelm.graph.core.assets import Asset

_DTYPES: dict[str, Any] = {
    "F64": "<f8", "F32": "<f4", "F16": "<f2", "BF16": tf.bfloat16.as_numpy_dtype,
    "I64": "<i8", "I32": "<i4", "BOOL": "?",
}  # fmt: skip

_views: weakref.WeakKeyDictionary[Asset, dict[str, np.ndarray]] = weakref.WeakKeyDictionary()


class QuantizedWeight(Exception):
    pass


def _view(data: bytes, start: int, name: str, entry: dict[str, Any]) -> np.ndarray:
    if entry["dtype"] not in _DTYPES:
        raise QuantizedWeight(f'"{name}" is stored as {entry["dtype"]}')
    dtype, count, (begin, end) = np.dtype(_DTYPES[entry["dtype"]]), math.prod(entry["shape"]), entry["data_offsets"]
    if begin < 0 or end - begin != count * dtype.itemsize or start + end > len(data):
        raise ValueError(f'it lacks values of "{name}".')
    return np.frombuffer(data, dtype, count, start + begin).reshape(entry["shape"])


def tensors_in(asset: Asset) -> dict[str, np.ndarray]:
    """Views of the file's bytes. A damaged file raises ValueError."""
    if asset not in _views:
        start = 8 + int.from_bytes(asset.data[:8], "little")
        if start > len(asset.data):
            raise ValueError("it does not start with a whole header.")
        try:
            entries = json.loads(asset.data[8:start]).items()
            _views[asset] = {key: _view(asset.data, start, key, item) for key, item in entries if key != "__metadata__"}
        except (KeyError, TypeError, AttributeError) as error:
            raise ValueError("its header is malformed.") from error
    return _views[asset]
