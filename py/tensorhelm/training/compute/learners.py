"""What each kind of layer learns from its inputs. The results are those of Keras's `adapt` on all the data at once."""

import math
from collections import Counter
from typing import Any, Protocol

import keras
import numpy as np
import tensorflow as tf

from tensorhelm.base.errors import InputError
from tensorhelm.graph.core.constant_table import ConstantTable
from tensorhelm.graph.core.keras_objects import keras_class, keyword_arguments
from tensorhelm.graph.masks.tensors import spread
from tensorhelm.private.building import keras_tables_from, tokens_of
from tensorhelm.private.masks import mask_of

# Up to this many values, the boundaries of bins don't depend on the order of the data.
SUMMARY_VALUES = 1 << 24


class Learner(Protocol):
    def digest(self, x: Any) -> list[Any]:
        """The ops that sum a batch up."""

    def add(self, *digest: Any) -> None: ...

    def finish(self) -> dict[str, Any]:
        """The layer's options, by their names in TypeScript."""


def _weights(x: Any) -> Any:
    """1 for each number, and 0 for the padding."""
    mask = mask_of(x)
    return tf.ones_like(x, tf.float64) * (1 if mask is None else tf.cast(spread(mask, x.shape.rank), tf.float64))


def _require_finite(values: Any) -> None:
    if not np.isfinite(values).all():
        raise InputError("NONFINITE_DATA", "its input holds NaN or infinity. Fill in or drop the missing values.")


def _nothing() -> InputError:
    return InputError("EMPTY_DATASET", "the training data gives it nothing to learn from.")


class Moments:
    def __init__(self, options: dict[str, Any]) -> None:
        self._axis = options.get("axis", -1)
        self._count = self._mean = self._squares = np.zeros(())

    def digest(self, x: Any) -> list[Any]:
        if x.shape.rank == 1 and self._axis == -1:
            # One number for each example has no axis of features.
            self._axis = None
        kept = [axis % x.shape.rank for axis in tf.nest.flatten(self._axis) if axis is not None]
        if any(x.shape[axis] is None for axis in kept):
            message = f'its "axis" must have a fixed size, but its input has shape {x.shape}.'
            raise InputError("SHAPE_MISMATCH", f"{message} With axis: null, all numbers share one mean.")
        summed = [axis for axis in range(x.shape.rank) if axis not in kept]
        weights = _weights(x)
        values, count = tf.math.multiply_no_nan(tf.cast(x, tf.float64), weights), tf.reduce_sum(weights, summed, True)
        mean = tf.math.divide_no_nan(tf.reduce_sum(values, summed, True), count)
        squares = tf.reduce_sum(tf.square(values - mean) * weights, summed, True)
        return [tf.squeeze(each, summed) for each in (count, mean, squares)]

    def add(self, *digest: Any) -> None:
        count, mean, squares = digest
        _require_finite(mean)
        total, shift = self._count + count, mean - self._mean
        share = count / np.maximum(total, 1)
        self._squares = self._squares + squares + shift**2 * self._count * share
        self._count, self._mean = total, self._mean + shift * share

    def finish(self) -> dict[str, Any]:
        if not self._count.any():
            raise _nothing()
        variance = self._squares / np.maximum(self._count, 1)
        return {"axis": self._axis, "mean": self._mean.tolist(), "variance": variance.tolist()}


class Quantiles:
    def __init__(self, options: dict[str, Any]) -> None:
        with tf.init_scope():
            self._layer = keras.layers.Discretization(num_bins=options["numBins"], epsilon=options.get("epsilon", 0.01))
        self._waiting: list[Any] = []
        self._waiting_count = self._count = 0

    def digest(self, x: Any) -> list[Any]:
        return [tf.boolean_mask(tf.cast(x, tf.float32), _weights(x) > 0)]

    def add(self, *digest: Any) -> None:
        _require_finite(digest[0])
        self._waiting.append(digest[0])
        self._waiting_count += digest[0].size
        if self._waiting_count >= SUMMARY_VALUES:
            self._summarize()

    def _summarize(self) -> None:
        if self._waiting_count:
            self._layer.update_state(np.concatenate(self._waiting))
        self._waiting, self._waiting_count, self._count = [], 0, self._count + self._waiting_count

    def finish(self) -> dict[str, Any]:
        self._summarize()
        if not self._count:
            raise _nothing()
        self._layer.finalize_state()
        return {"binBoundaries": self._layer.bin_boundaries}


class Vocabulary:
    def __init__(self, kind: str, options: dict[str, Any]) -> None:
        # It only splits text here, so it must make no variables.
        with keras_tables_from(ConstantTable):
            self._layer = keras_class(kind)(**keyword_arguments(kind, options))
        self._is_text, self._is_integer = kind == "layers.textVectorization", kind == "layers.integerLookup"
        self._options = options
        self._needs_idf = options.get("outputMode") == "tf_idf"
        self._counts: Counter[Any] = Counter()
        self._documents_with: Counter[Any] = Counter()
        self._documents = 0

    def _rows_and_tokens(self, x: Any) -> tuple[Any, Any]:
        if (x.dtype == tf.string) == self._is_integer:
            wanted = "whole numbers" if self._is_integer else "strings"
            raise InputError("DTYPE_MISMATCH", f"it takes {wanted}, but its input is {x.dtype.name}.")
        tokens = tokens_of(self._layer, x) if self._is_text else x
        if isinstance(tokens, tf.SparseTensor):
            return tokens.indices[:, 0], tokens.values
        if isinstance(tokens, tf.RaggedTensor):
            return tokens.value_rowids(), tokens.values
        rows = tf.range(tf.shape(tokens, out_type=tf.int64)[0])
        return tf.repeat(rows, tf.reduce_prod(tf.shape(tokens)[1:])), tf.reshape(tokens, [-1])

    def digest(self, x: Any) -> list[Any]:
        rows, tokens = self._rows_and_tokens(x)
        distinct, places, counts = tf.unique_with_counts(
            tf.cast(tokens, tf.int64) if self._is_integer else tokens, tf.int64
        )
        if not self._needs_idf:
            return [distinct, counts]
        width = tf.size(distinct, tf.int64)
        pairs = tf.unique(rows * width + places).y
        return [
            distinct,
            counts,
            tf.math.unsorted_segment_sum(tf.ones_like(pairs), pairs % width, width),
            tf.shape(x)[0],
        ]

    def add(self, *digest: Any) -> None:
        tokens = digest[0].tolist()
        self._counts.update(dict(zip(tokens, digest[1].tolist(), strict=True)))
        if self._needs_idf:
            self._documents_with.update(dict(zip(tokens, digest[2].tolist(), strict=True)))
            self._documents += int(digest[3])

    def finish(self) -> dict[str, Any]:
        options = self._options
        mask = "" if self._is_text else options.get("maskToken")
        for token in (mask, options.get("oovToken", -1 if self._is_integer else "[UNK]")):
            self._counts.pop(token.encode() if isinstance(token, str) else token, None)
        special = options.get("numOovIndices", 1) + (mask is not None and options.get("outputMode", "int") == "int")
        tokens = sorted(self._counts, key=lambda token: (self._counts[token], token), reverse=True)
        tokens = tokens[: options["maxTokens"] - special] if "maxTokens" in options else tokens
        if not tokens:
            raise _nothing()
        idf = [math.log(1 + self._documents / (1 + self._documents_with[token])) for token in tokens]
        learned = {"vocabulary": list(map(_plain, tokens)), "counts": [self._counts[token] for token in tokens]}
        return learned | ({"idfWeights": idf} if self._needs_idf else {})


def _plain(token: Any) -> Any:
    try:
        return token.decode() if isinstance(token, bytes) else token
    except UnicodeDecodeError:
        raise InputError("INVALID_DATASET", f"the token {token[:40]!r} is not UTF-8 text.") from None


def learner_for(kind: str, options: dict[str, Any]) -> Learner:
    if kind == "layers.normalization":
        return Moments(options)
    return Quantiles(options) if kind == "layers.discretization" else Vocabulary(kind, options)
