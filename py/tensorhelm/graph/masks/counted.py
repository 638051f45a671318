"""Means over something else than the examples, such as the steps that are no padding.

An evaluation weighs each batch by its examples. For such a mean that would make the result depend on the batching.
"""

import dataclasses
from collections.abc import Iterator
from typing import Any

import tensorflow as tf

from tensorhelm.private.masks import mask_of

_UNCHANGING = ("Identity", "Cast", "Reshape", "CheckNumerics")


@dataclasses.dataclass(frozen=True)
class Term:
    mean: Any
    count: Any


def note_terms(total: Any, terms: list[Term]) -> None:
    """Says that the scalar `total` is the sum of these means and, it may be, of other things."""
    total.counted_terms = terms


def mean_of(value: Any) -> Any:
    """In float64, and over the steps that are no padding."""
    mask, value = mask_of(value), tf.cast(value, tf.float64)
    if mask is None:
        return value if value.shape.rank == 0 else tf.reduce_mean(value)
    kept = tf.boolean_mask(value, mask)
    count = tf.cast(tf.size(kept), tf.float64)
    mean = tf.math.divide_no_nan(tf.reduce_sum(kept), count)
    note_terms(mean, [Term(mean, count)])
    return mean


def _constant(tensor: Any) -> float | None:
    value = tf.get_static_value(tensor)
    return float(value.item()) if value is not None and value.size == 1 else None


def _terms(total: Any, factor: float = 1.0) -> Iterator[Term]:
    """The counted means in a weighted sum, each with its weight multiplied in."""
    if hasattr(total, "counted_terms"):
        yield from (Term(tf.cast(term.mean, tf.float64) * factor, term.count) for term in total.counted_terms)
        return
    if not tf.is_symbolic_tensor(total) or total.shape.num_elements() != 1 or not total.dtype.is_floating:
        return
    kind, inputs = total.op.type, list(total.op.inputs)
    if kind in _UNCHANGING:
        yield from _terms(inputs[0], factor)
    elif kind in ("AddV2", "AddN", "Sub"):
        for place, each in enumerate(inputs):
            yield from _terms(each, -factor if kind == "Sub" and place else factor)
    elif kind == "RealDiv" and (divisor := _constant(inputs[1])):
        yield from _terms(inputs[0], factor / divisor)
    elif kind == "Mul":
        for one, other in (inputs, inputs[::-1]):
            if (scale := _constant(other)) is not None:
                yield from _terms(one, factor * scale)


class CountedMeans:
    """Gives what must be added to means over the examples, for their counted terms to be weighed by their counts."""

    def __init__(self) -> None:
        # By a result's name and a term's place in it: the examples, the counts, and the mean's sum under each.
        self._sums: dict[tuple[str, int], Any] = {}

    def add(self, name: str, total: Any, examples: Any) -> None:
        """Makes the ops that add one batch."""
        for place, term in enumerate(_terms(total)):
            if (name, place) not in self._sums:
                with tf.init_scope():
                    self._sums[name, place] = tf.Variable(tf.zeros([4], tf.float64), trainable=False)
            weights = tf.stack([tf.cast(examples, tf.float64), tf.cast(term.count, tf.float64)])
            added = tf.concat([weights, weights * tf.reshape(term.mean, [])], 0)
            self._sums[name, place].assign_add(added, read_value=False)

    def reset(self) -> None:
        for sums in self._sums.values():
            sums.assign(tf.zeros_like(sums))

    def correction(self, name: str) -> float:
        rows = (sums.numpy() for (owner, _), sums in self._sums.items() if owner == name)
        return float(
            sum(
                by_count / count - by_example / examples
                for examples, count, by_example, by_count in rows
                if count and examples
            )
        )
