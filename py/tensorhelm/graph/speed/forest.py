"""The sum of a table estimator's trees, in plain ops or compiled."""

import functools
from typing import Any, NamedTuple

import tensorflow as tf

# An export finds the trees by these names.
SCOPE, INPUT, SCORES = "decision_trees", "input", "scores"
# The compiled code always takes so many rows, so it is compiled once, whatever the sizes of the batches.
_ROWS_AT_ONCE = 128
# Of rows times trees. For fewer, the plain ops take a small part of the compiler's time.
LEAST_COMPILED = 2**16


class Trees(NamedTuple):
    """`[trees, nodes]` each, and `values` has a further axis. A node comes before its children."""

    columns: Any
    cuts: Any
    # A value above the cut leads to the node after this one, counted through all trees. A leaf names itself.
    lefts: Any
    values: Any


def _roots(trees: Trees) -> Any:
    count, nodes = tf.unstack(tf.shape(trees.lefts))
    return tf.range(count) * nodes


def _leaf_values(trees: Trees, leaves: Any) -> Any:
    return tf.gather(tf.reshape(trees.values, [-1, tf.shape(trees.values)[2]]), leaves)


def _by_level(x: Any, trees: Trees, depth: int) -> Any:
    """Every row takes a step down every tree at each level."""
    flat, columns, cuts, lefts = (tf.reshape(each, [-1]) for each in (x, trees.columns, trees.cuts, trees.lefts))
    starts = tf.expand_dims(tf.range(tf.shape(x)[0]) * tf.shape(x)[1], 1)
    reached = tf.expand_dims(_roots(trees), 0)
    for _ in range(depth):
        value = tf.gather(flat, tf.gather(columns, reached) + starts)
        reached = tf.gather(lefts, reached) + tf.cast(value > tf.gather(cuts, reached), tf.int32)
    return tf.reduce_sum(_leaf_values(trees, reached), 1)


@functools.cache
def _split_by_split() -> Any:
    """Each split moves the rows that have reached it. It compares whole columns, and looks up no single value."""

    def add_up(x: Any, trees: Trees, splits: Any) -> Any:
        by_column = tf.transpose(x)
        columns, cuts, lefts = (tf.gather(tf.reshape(each, [-1]), splits) for each in trees[:3])

        def take(at: Any, reached: Any) -> Any:
            is_above = tf.gather(by_column, columns[at]) > cuts[at][:, None]
            moved = lefts[at][:, None] + tf.cast(is_above, tf.int32)
            return at + 1, tf.where(tf.equal(reached, splits[at][:, None]), moved, reached)

        start = tf.tile(_roots(trees)[:, None], [1, _ROWS_AT_ONCE])
        _, leaves = tf.while_loop(lambda at, _: at < tf.shape(splits)[0], take, (0, start))
        return tf.reduce_sum(_leaf_values(trees, leaves), 0)

    floats, integers = (tf.TensorSpec([None, None], dtype) for dtype in (tf.float32, tf.int32))
    signature = [floats, Trees(integers, floats, integers, tf.TensorSpec([None] * 3)), integers]
    return tf.function(add_up, signature, autograph=False, jit_compile=True)


def _compiled(x: Any, trees: Trees) -> Any:
    rows, nodes = tf.shape(x)[0], trees.lefts.shape[1]
    roots = _roots(trees)[:, None]
    # The splits of each tree come first, in their order. The leaves after them move no row.
    ranks = tf.where(trees.lefts > roots + tf.range(nodes), 0, nodes) + tf.range(nodes)
    splits = tf.transpose(roots + tf.math.top_k(-ranks, nodes // 2).indices)
    parts = tf.reshape(tf.pad(x, [[0, -rows % _ROWS_AT_ONCE], [0, 0]]), [-1, _ROWS_AT_ONCE, tf.shape(x)[1]])
    sums = tf.map_fn(lambda part: _split_by_split()(part, trees, splits), parts, parallel_iterations=16)
    return tf.reshape(sums, [-1, trees.values.shape[2]])[:rows]


def forest(x: Any, stored: Trees, count: Any, depth: int, compiles: bool) -> Any:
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
        if compiles:
            is_large = tf.shape(x)[0] >= tf.maximum(LEAST_COMPILED // used, _ROWS_AT_ONCE)
            sums = tf.cond(is_large, lambda: _compiled(x, trees), lambda: _by_level(x, trees, depth))
        else:
            sums = _by_level(x, trees, depth)
        return tf.ensure_shape(sums, [None, stored.values.shape[2]], SCORES)
