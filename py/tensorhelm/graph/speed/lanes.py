"""Runs several batches at once. Cores that each have a batch get more done than cores that share every op of one."""

from collections.abc import Callable
from typing import Any

import tensorflow as tf

from tensorhelm.private.ordering import in_turn, overlapping


def fold_in_lanes(iterator: Any, limit: Any, lanes: int, add: Callable[[Any, Any], Any], start: Any) -> tuple[Any, Any]:
    """Folds up to `limit` elements with `add(element, sum)`, which changes variables in the elements' order.

    Gives whether there may be more elements, and the sum.
    """

    def take(count: Any) -> Any:
        # The error at the end of the data would cancel the batches that are under way.
        empty = tf.experimental.Optional.empty
        return tf.cond(count < limit, iterator.get_next_as_optional, lambda: empty(iterator.element_spec))

    def body(count: Any, taken: Any, turn: Any, total: Any) -> Any:
        return count + 1, take(count + 1), *in_turn(turn, lambda: add(taken.get_value(), total))

    first = (0, take(tf.constant(0)), 0, start)
    with overlapping():
        _, _, done, total = tf.while_loop(
            lambda _, taken, *__: taken.has_value(), body, first, parallel_iterations=lanes
        )
    return tf.equal(done, limit), total
