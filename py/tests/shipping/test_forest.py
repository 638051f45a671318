"""Both forms of the trees' sum, against a walk down each tree."""

import numpy as np
import tensorflow as tf

from tensorhelm.graph.core import forest

ROOM, NODES, COLUMNS, UNITS = 40, 21, 5, 3


def random_trees(random, count):
    """Of any shape and size, from a single leaf on. Few different cuts make many values equal to one."""
    columns, lefts = np.zeros([2, ROOM, NODES], np.int32)
    cuts, values = np.full([ROOM, NODES], 3e38, np.float32), np.zeros([ROOM, NODES, UNITS], np.float32)
    for tree in range(count):
        leaves = [0]
        for left in range(1, 2 * (tree % 11), 2):
            node = leaves.pop(random.integers(len(leaves)))
            columns[tree, node], cuts[tree, node] = random.integers(COLUMNS), random.integers(4)
            lefts[tree, node] = tree * NODES + left
            leaves += [left, left + 1]
        lefts[tree, leaves] = tree * NODES + np.array(leaves)
        values[tree, leaves] = random.normal(size=[len(leaves), UNITS])
    return forest.Trees(columns, cuts, lefts, values)


def walked(row, trees, count):
    total = np.zeros(UNITS)
    for tree in range(count):
        node = 0
        while (left := trees.lefts[tree, node] - tree * NODES) != node:
            node = left + (row[trees.columns[tree, node]] > trees.cuts[tree, node])
        total += trees.values[tree, node]
    return total


def test_the_sum_is_that_of_the_leaves_that_a_row_reaches():
    random = np.random.default_rng(0)
    trees = random_trees(random, 33)

    @tf.function(input_signature=[tf.TensorSpec([None, COLUMNS])], autograph=False)
    def scores(x):
        return forest.forest(x, forest.Trees(*map(tf.constant, trees)), 33, 10)

    for rows in (0, 1, 300):
        x = random.integers(5, size=[rows, COLUMNS]).astype(np.float32)
        x[::7, 0] = np.nan
        expected = np.reshape([walked(row, trees, 33) for row in x], [rows, UNITS])
        np.testing.assert_allclose(scores(x), expected, atol=1e-5)
