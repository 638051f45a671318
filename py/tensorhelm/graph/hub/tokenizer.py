"""Text to token ids, with the hub's own library. A model keeps its tokenizer as one asset, in that library's format."""

import weakref
from typing import Any

import numpy as np

from tensorhelm.base.packages import TOKENIZERS
from tensorhelm.graph.core.assets import Asset

_opened: weakref.WeakKeyDictionary[Asset, dict[int, Any]] = weakref.WeakKeyDictionary()


def open_tokenizer(asset: Asset, max_length: int) -> Any:
    by_length = _opened.setdefault(asset, {})
    if max_length not in by_length:
        made = TOKENIZERS.load().Tokenizer.from_buffer(asset.data)
        made.enable_truncation(max_length, direction=made.truncation["direction"])
        by_length[max_length] = made
    return by_length[max_length]


def encode(tokenizer: Any, texts: list[str], pad_id: int) -> tuple[np.ndarray, np.ndarray]:
    """The ids, padded at the end to the longest text, and which of them are not padding."""
    rows = [tokenizer.encode(text).ids for text in texts]
    lengths = np.array([len(row) for row in rows], np.int32)
    mask = np.arange(lengths.max(initial=1)) < lengths[:, np.newaxis]
    ids = np.full(mask.shape, pad_id, np.int32)
    ids[mask] = [number for row in rows for number in row]
    return ids, mask
