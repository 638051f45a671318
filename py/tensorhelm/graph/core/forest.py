"""The sum of a table estimator's trees."""

from typing import Any, NamedTuple

import tensorflow as tf

# An export finds the trees by these names.
SCOPE, INPUT, SCORES = "decision_trees", "input", "scores"


class Trees(NamedTuple):
    """`[trees, nodes]` each, and `values` has a further axis. A node comes before its children."""

    columns: Any
    cuts: Any
    # A value above the cut leads to the node after this one, counted through all trees. A leaf names itself.
    lefts: Any
    values: Any


def _by_level(x: Any, trees: Trees, depth: int) -> Any:
    """Every row takes a step down every tree at each level."""
    flat, columns, cuts, lefts = (tf.reshape(each, [-1]) for each in (x, trees.columns, trees.cuts, trees.lefts))
    starts = tf.expand_dims(tf.range(tf.shape(x)[0]) * tf.shape(x)[1], 1)
    count, nodes = tf.unstack(tf.shape(trees.lefts))
    reached = tf.expand_dims(tf.range(count) * nodes, 0)
    for _ in range(depth):
        value = tf.gather(flat, tf.gather(columns, reached) + starts)
        reached = tf.gather(lefts, reached) + tf.cast(value > tf.gather(cuts, reached), tf.int32)
    return tf.reduce_sum(tf.gather(tf.reshape(trees.values, [-1, tf.shape(trees.values)[2]]), reached), 1)


def forest(x: Any, stored: Trees, count: Any, depth: int) -> Any:
    """From `[batch, columns]` to the sum of the first `count` trees, as `[batch, units]`."""
    with tf.name_scope(SCOPE):
        x = tf.ensure_shape(x, [None, None], INPUT)
        used = tf.maximum(count, 1)
        trees = Trees(
            *(
                tf.ensure_shape(each[:used], [None, *each.shape[1:]], key)
                for key, each in zip(Trees._fields, stored, strict=True)
            )
        )
        return tf.ensure_shape(_by_level(x, trees, depth), [None, stored.values.shape[2]], SCORES)
