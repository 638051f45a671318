"""What a build needs to know about being one of several replicas."""

import contextlib
import dataclasses
from typing import Any

import tensorflow as tf


@dataclasses.dataclass(frozen=True)
class Replica:
    """Both fields are None where there are no other replicas."""

    context: Any = None
    # Its share of the examples of the global batch.
    share: Any = None

    def weigh(self, value: Any) -> Any:
        return value if self.share is None else value * tf.cast(self.share, value.dtype)

    def reweigh(self, mean: Any, count: Any) -> Any:
        """Scales a mean of `count` values, so that `weigh` gives it its share of all replicas' values instead."""
        if self.share is None:
            return mean
        own = tf.where(self.share > 0, count, tf.zeros_like(count))
        return mean * tf.cast(tf.math.divide_no_nan(own, self.add_up([own])[0] * self.share), mean.dtype)

    def add_up(self, values: list[Any]) -> list[Any]:
        """The sum of each value over all replicas."""
        if self.context is None:
            return values
        sums = list(values)
        # TensorFlow joins the values of one call into one tensor.
        for dtype in dict.fromkeys(value.dtype for value in values):
            places = [place for place, value in enumerate(values) if value.dtype == dtype]
            with self.together():
                reduced = self.context.all_reduce(tf.distribute.ReduceOp.SUM, [values[place] for place in places])
            for place, value in zip(places, reduced, strict=True):
                sums[place] = value
        return sums

    def together(self) -> contextlib.AbstractContextManager[Any]:
        """Only inside does Keras see the other replicas."""
        return contextlib.nullcontext() if self.context is None else self.context
