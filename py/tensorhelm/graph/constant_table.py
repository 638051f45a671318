"""A lookup table that is made of constants.

TensorFlow's tables are resources, which an export must track and a loader must initialize, on every worker.
A binary search in sorted constants needs none of that.
"""

from typing import Any

import numpy as np
import tensorflow as tf

from tensorhelm.errors import ModelError

_HASHES = 2**63 - 1


def _codes(keys: Any) -> Any:
    return tf.strings.to_hash_bucket_fast(keys, _HASHES) if keys.dtype == tf.string else tf.cast(keys, tf.int64)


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

    def lookup(self, keys: Any) -> Any:
        if isinstance(keys, tf.SparseTensor | tf.RaggedTensor):
            return keys.with_values(self.lookup(keys.values))
        flat = tf.reshape(keys, [-1])
        codes, known_codes = _codes(flat), tf.constant(self._codes)
        places = tf.minimum(tf.searchsorted(known_codes, codes), len(self._codes) - 1)
        is_text = self.key_dtype == tf.string
        is_known = tf.equal(tf.gather(self._keys if is_text else known_codes, places), flat if is_text else codes)
        values = tf.gather(self._values, places)
        otherwise = tf.constant(self._default, values.dtype)
        if self._buckets:
            text = flat if is_text else tf.strings.as_string(codes)
            otherwise = tf.strings.to_hash_bucket_fast(text, self._buckets) + len(self._codes)
        return tf.ensure_shape(tf.reshape(tf.where(is_known, values, otherwise), tf.shape(keys)), keys.shape)
