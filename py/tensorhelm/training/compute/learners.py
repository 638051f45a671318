"""What each kind of layer learns from its inputs. The results are those of Keras's `adapt` on all the data at once."""

import math
from collections.abc import Sequence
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
from tensorhelm.process.values import from_tensorflow

# Up to this many values, the boundaries of bins don't depend on the order of the data.
SUMMARY_VALUES = 1 << 24
# So many tokens of different batches may wait before equal ones are merged.
UNMERGED_TOKENS = 1 << 20


class Learner(Protocol):
    def digest(self, x: Any) -> list[Any]:
        """The ops that sum a batch up."""

    def add(self, *digest: Any) -> None: ...

    def finish(self) -> dict[str, Any]:
        """The layer's options, by their names in TypeScript."""


def _is_counted(x: Any) -> Any:
    """False for each number that is padding. None if there is no padding."""
    mask = mask_of(x)
    return None if mask is None else tf.broadcast_to(tf.cast(spread(mask, x.shape.rank), tf.bool), tf.shape(x))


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
        values, is_counted = tf.cast(x, tf.float64), _is_counted(x)

        def total(terms: Any) -> Any:
            return tf.reduce_sum(terms if is_counted is None else tf.where(is_counted, terms, 0), summed, True)

        if is_counted is None:
            count = tf.cast(tf.reduce_prod(tf.gather(tf.shape(x, tf.int64), tf.constant(summed, tf.int32))), tf.float64)
        else:
            count = total(tf.ones_like(values))
        mean = tf.math.divide_no_nan(total(values), count)
        squares = total(tf.math.squared_difference(values, mean))
        return [tf.squeeze(each, summed) for each in (count + tf.zeros_like(mean), mean, squares)]

    def add(self, *digest: Any) -> None:
        count, mean, squares = (each.numpy() for each in digest)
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
        values, is_counted = tf.cast(x, tf.float32), _is_counted(x)
        return [tf.reshape(values, [-1]) if is_counted is None else tf.boolean_mask(values, is_counted)]

    def add(self, *digest: Any) -> None:
        values: Any = from_tensorflow(digest[0])
        self._waiting.append(values)
        self._waiting_count += values.size
        if self._waiting_count >= SUMMARY_VALUES:
            self._summarize()

    def _summarize(self) -> None:
        if self._waiting_count:
            values = np.concatenate(self._waiting)
            _require_finite(values)
            self._layer.update_state(values)
        self._waiting, self._waiting_count, self._count = [], 0, self._count + self._waiting_count

    def finish(self) -> dict[str, Any]:
        self._summarize()
        if not self._count:
            raise _nothing()
        self._layer.finalize_state()
        return {"binBoundaries": self._layer.bin_boundaries}


def _rows_of(tokens: Any) -> Any:
    """The example that each token belongs to."""
    if isinstance(tokens, tf.SparseTensor):
        return tokens.indices[:, 0]
    if isinstance(tokens, tf.RaggedTensor):
        return tokens.value_rowids()
    return tf.repeat(tf.range(tf.shape(tokens, out_type=tf.int64)[0]), tf.reduce_prod(tf.shape(tokens)[1:]))


class Vocabulary:
    def __init__(self, kind: str, options: dict[str, Any]) -> None:
        # It only splits text here, so it must make no variables.
        with keras_tables_from(ConstantTable):
            self._layer = keras_class(kind)(**keyword_arguments(kind, options))
        self._is_text, self._is_integer = kind == "layers.textVectorization", kind == "layers.integerLookup"
        self._options = options
        self._needs_idf = options.get("outputMode") == "tf_idf"
        # Each has distinct tokens, their counts, and for tf_idf the number of documents that hold each.
        self._tallies: list[Sequence[Any]] = []
        self._room = UNMERGED_TOKENS
        self._documents = 0

    def _tokens(self, x: Any) -> Any:
        if (x.dtype == tf.string) == self._is_integer:
            wanted = "whole numbers" if self._is_integer else "strings"
            raise InputError("DTYPE_MISMATCH", f"it takes {wanted}, but its input is {x.dtype.name}.")
        return tokens_of(self._layer, x) if self._is_text else x

    def digest(self, x: Any) -> list[Any]:
        tokens = self._tokens(x)
        flat = tokens.values if isinstance(tokens, tf.SparseTensor | tf.RaggedTensor) else tf.reshape(tokens, [-1])
        distinct, places, counts = tf.unique_with_counts(
            tf.cast(flat, tf.int64) if self._is_integer else flat, tf.int64
        )
        if not self._needs_idf:
            return [distinct, counts]
        width = tf.size(distinct, tf.int64)
        pairs = tf.unique(_rows_of(tokens) * width + places).y
        return [
            distinct,
            counts,
            tf.math.unsorted_segment_sum(tf.ones_like(pairs), pairs % width, width),
            tf.shape(x)[0],
        ]

    def add(self, *digest: Any) -> None:
        self._tallies.append(digest[:3])
        self._documents += int(digest[3]) if self._needs_idf else 0
        # A tensor costs as much memory as some tokens do.
        self._room -= len(digest[0]) + 64
        if self._room < 0:
            self._room = UNMERGED_TOKENS + len(self._merge()[0])

    def _merge(self) -> Sequence[Any]:
        tokens, *counts = (tf.concat(parts, 0) for parts in zip(*self._tallies, strict=True))
        distinct, places = tf.unique(tokens)
        self._tallies = [[distinct, *(tf.math.unsorted_segment_sum(each, places, len(distinct)) for each in counts)]]
        return self._tallies[0]

    def finish(self) -> dict[str, Any]:
        if not self._tallies:
            raise _nothing()
        options = self._options
        mask = "" if self._is_text else options.get("maskToken")
        unknown = options.get("oovToken", -1 if self._is_integer else "[UNK]")
        reserved = {token.encode() if isinstance(token, str) else token for token in (mask, unknown)}
        special = options.get("numOovIndices", 1) + (mask is not None and options.get("outputMode", "int") == "int")
        tokens, counts, *others = (each.numpy() for each in self._merge())
        limit = options["maxTokens"] - special if "maxTokens" in options else len(tokens)
        # Tokens that are rarer than this can't be among the first, and need no sorting.
        is_common = counts >= np.sort(counts)[-limit - len(reserved) :][:1]
        rows = zip(*(each[is_common].tolist() for each in (counts, tokens, *others)), strict=True)
        kept = sorted((row for row in rows if row[1] not in reserved), reverse=True)[:limit]
        if not kept:
            raise _nothing()
        learned = {"vocabulary": [_plain(row[1]) for row in kept], "counts": [row[0] for row in kept]}
        if self._needs_idf:
            learned["idfWeights"] = [math.log(1 + self._documents / (1 + row[2])) for row in kept]
        return learned


def _plain(token: Any) -> Any:
    try:
        return token.decode() if isinstance(token, bytes) else token
    except UnicodeDecodeError:
        raise InputError("INVALID_DATASET", f"the token {token[:40]!r} is not UTF-8 text.") from None


def learner_for(kind: str, options: dict[str, Any]) -> Learner:
    if kind == "layers.normalization":
        return Moments(options)
    return Quantiles(options) if kind == "layers.discretization" else Vocabulary(kind, options)
