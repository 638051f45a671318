"""Dynamic loss scaling for float16, in which small gradients would round to zero.

Keras's LossScaleOptimizer can't be used: it scales only once it is built, and which variables to build it for is
known only from the gradients of the scaled loss.
"""

from collections.abc import Callable
from typing import Any

import tensorflow as tf

from tensorhelm.graph.core.store import VariableStore

INITIAL_SCALE = 2.0**15
GROWTH_STEPS = 2000


class LossScaler:
    def __init__(self, store: VariableStore, prefix: str) -> None:
        self._scale = store.scalar(f"{prefix}loss_scale", INITIAL_SCALE, tf.float32)
        self._good_steps = store.scalar(f"{prefix}loss_scale_steps", 0, tf.int64)

    def scale(self, loss: Any) -> Any:
        return loss * tf.cast(self._scale, loss.dtype)

    def may_overflow(self) -> Any:
        """Whether gradients that are not finite may be the scale's doing."""
        return self._scale > 1.0

    def apply(self, gradients: list[Any], update: Callable[[list[Any]], None]) -> None:
        """A step whose gradients overflowed is skipped, and halves the scale. A long run of good ones doubles it."""
        scale = tf.convert_to_tensor(self._scale)
        unscaled = [tf.convert_to_tensor(gradient) / tf.cast(scale, gradient.dtype) for gradient in gradients]
        finite = tf.reduce_all([tf.reduce_all(tf.math.is_finite(gradient)) for gradient in unscaled])
        tf.cond(finite, lambda: update(unscaled), lambda: None)
        good_steps = tf.where(finite, self._good_steps + 1, 0)
        grown = tf.where((good_steps == GROWTH_STEPS) & tf.math.is_finite(scale * 2), scale * 2, scale)
        self._scale.assign(tf.where(finite, grown, tf.maximum(scale / 2, 1.0)))
        self._good_steps.assign(good_steps % GROWTH_STEPS)
