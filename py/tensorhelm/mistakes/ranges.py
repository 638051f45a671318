"""Watches values that must lie in a range, where only the data can show that they don't."""

import contextlib
import dataclasses
from collections.abc import Callable, Iterator
from typing import Any

import tensorflow as tf

from tensorhelm.graph.builder import Builder
from tensorhelm.mistakes.losses import Mistake
from tensorhelm.private.graphs import attached_mask

# Rounding to bfloat16, or resizing an image, may overshoot by this much.
TOLERANCE = 0.01


@dataclasses.dataclass(frozen=True)
class Range:
    """An argument of a loss that must lie from `lowest` to 1. Arguments are encoded, as in the node."""

    node: int
    site: str | None
    values: Any
    lowest: int
    describe: Callable[[str], Mistake]
    weights: Any = None
    predictions: Any = None

    def check(self, low: float, high: float) -> Mistake | None:
        if not (low < self.lowest - TOLERANCE or high > 1 + TOLERANCE):
            return None
        outlier = high if high - 1 > self.lowest - low else low
        return self.describe(f"include {outlier:.4g}")._replace(site=self.site)


def _factors(watched: Range, builder: Builder, loss: Any) -> Iterator[Any]:
    """What the loss of each value is multiplied by. Where one of them is zero, any value will do."""
    if watched.weights is not None:
        yield tf.convert_to_tensor(builder.resolve(watched.weights))
    if (mask := attached_mask(builder.resolve(watched.predictions))) is not None:
        yield mask
    result = builder.values[watched.node]
    if tf.is_symbolic_tensor(result) and result.shape.rank != 0:
        # The user's own code reduces these losses, and the gradient shows which of them it leaves out.
        with contextlib.suppress(LookupError):
            yield from (tf.convert_to_tensor(each) for each in tf.gradients(loss, [result]) if each is not None)


def _extremes(watched: Range, builder: Builder, loss: Any) -> list[Any]:
    values = tf.cast(builder.resolve(watched.values), tf.float32)
    for factor in _factors(watched, builder, loss):
        counts = tf.cast(factor, tf.bool)
        if counts.shape.rank is None or values.shape.rank is None:
            return [0.0, 0.0]
        # Factors go by the leading axes.
        while counts.shape.rank > values.shape.rank:
            counts = tf.reduce_any(counts, -1)
        while 0 < counts.shape.rank < values.shape.rank:
            counts = counts[..., tf.newaxis]
        values = tf.where(counts, values, 0.0)
    return [-tf.reduce_min(values), tf.reduce_max(values)]


class RangeWatch:
    """The extremes so far are in a variable, which works under XLA and costs a step no call into Python."""

    def __init__(self, ranges: list[Range], report: Callable[[Mistake], None]) -> None:
        self._ranges = ranges
        self._report = report
        self._extremes = tf.Variable(tf.zeros([2 * len(ranges)]), trainable=False, name="extremes")

    def observe(self, builder: Builder, loss: Any) -> None:
        """Adds to the train step that `builder` has built."""
        found = [extreme for watched in self._ranges for extreme in _extremes(watched, builder, loss)]
        self._extremes.assign(tf.maximum(self._extremes, tf.stack(found)), read_value=False)

    def report(self) -> None:
        for watched, (negated_low, high) in zip(self._ranges, self._extremes.numpy().reshape(-1, 2), strict=True):
            if mistake := watched.check(-negated_low, high):
                self._report(mistake)
