"""A lookup table that is made of constants.

TensorFlow's tables are resources, which an export must track and a loader must initialize, on every worker.
A binary search in sorted constants needs none of that.
"""

import contextlib
import functools
import hashlib
from collections.abc import Iterator
from contextvars import ContextVar
from typing import Any

import numpy as np
import tensorflow as tf

from tensorhelm.base.errors import ModelError

HASHES = 2**63 - 1
_hides_keys = ContextVar("hides_keys", default=False)


@contextlib.contextmanager
def hidden_keys() -> Iterator[None]:
    """A lookup that is traced inside holds salted hashes in place of its keys, which may be values of training rows."""
    token = _hides_keys.set(True)
    try:
        yield
    finally:
        _hides_keys.reset(token)


def hides_keys() -> bool:
    return _hides_keys.get()


def has_private_keys(keys: tf.DType, values: tf.DType) -> bool:
    """The keys of an inverted lookup are only ids."""
    return bool(keys == tf.string or values != tf.string)


def salt_from(data: bytes) -> list[int]:
    return [int(half) >> 1 for half in np.frombuffer(hashlib.sha256(data).digest()[:16], np.uint64)]


def salted_hashes(keys: Any, salt: list[int]) -> Any:
    """Unlike the fast hash, this one can't be reversed for a short text."""
    return tf.strings.to_hash_bucket_strong(_as_text(keys), HASHES, salt)


def _codes(keys: Any) -> Any:
    return tf.strings.to_hash_bucket_fast(keys, HASHES) if keys.dtype == tf.string else tf.cast(keys, tf.int64)


def _as_text(keys: Any) -> Any:
    return keys if keys.dtype == tf.string else tf.strings.as_string(_codes(keys))


class ConstantTable:
    def __init__(self, keys: Any, values: Any, default: Any, buckets: int = 0) -> None:
        """Takes eager tensors. Without `values` a key gives its place, and with `buckets` others get the next ids."""
        codes = _codes(keys).numpy()
        order = np.argsort(codes)
        self._codes = codes[order]
        if (self._codes[1:] == self._codes[:-1]).any():
            raise ModelError("INVALID_ARGUMENT", "Two keys of a lookup table are equal, or have the same 63-bit hash.")
        self.key_dtype = keys.dtype
        self._keys = keys.numpy()[order]
        self._values = order.astype(np.int64) if values is None else values.numpy()[order]
        self._default = np.asarray(default).item()
        self._buckets = buckets

    def size(self) -> Any:
        return tf.constant(len(self._codes), tf.int64)

    def _hashes(self, keys: Any) -> Any:
        return salted_hashes(keys, salt_from(self._codes.tobytes()))

    @functools.cached_property
    def _by_hash(self) -> "ConstantTable":
        with tf.init_scope():
            return ConstantTable(self._hashes(tf.constant(self._keys)), tf.constant(self._values), self._default)

    def _find(self, keys: Any, otherwise: Any) -> Any:
        codes, known_codes = _codes(keys), tf.constant(self._codes)
        places = tf.minimum(tf.searchsorted(known_codes, codes), len(self._codes) - 1)
        is_text = self.key_dtype == tf.string
        is_known = tf.equal(tf.gather(self._keys if is_text else known_codes, places), keys if is_text else codes)
        return tf.where(is_known, tf.gather(self._values, places), otherwise)

    def lookup(self, keys: Any) -> Any:
        if isinstance(keys, tf.SparseTensor | tf.RaggedTensor):
            return keys.with_values(self.lookup(keys.values))
        flat = tf.reshape(keys, [-1])
        otherwise = tf.constant(self._default, tf.as_dtype(self._values.dtype))
        if self._buckets:
            otherwise = tf.strings.to_hash_bucket_fast(_as_text(flat), self._buckets) + len(self._codes)
        is_hidden = hides_keys() and has_private_keys(self.key_dtype, otherwise.dtype)
        found = self._by_hash._find(self._hashes(flat), otherwise) if is_hidden else self._find(flat, otherwise)
        return tf.ensure_shape(tf.reshape(found, tf.shape(keys)), keys.shape)
