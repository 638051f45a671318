import numpy as np
import pytest
import tensorflow as tf

from tensorhelm.process.values import from_tensorflow, to_tensorflow
from tensorhelm.training.distribute.shares import take_share, take_wire_share


def in_graph(leaves, index, count):
    parts, examples = tf.function(take_share, autograph=False)(leaves, index, count)
    return parts, int(examples)


def on_the_wire(leaves, index, count):
    parts, examples = take_wire_share([from_tensorflow(leaf) for leaf in leaves], index, count)
    return [to_tensorflow(part) for part in parts], examples


@pytest.mark.parametrize("take", [in_graph, on_the_wire])
@pytest.mark.parametrize(("total", "count"), [(1, 2), (2, 3), (6, 3), (7, 2), (5, 1)])
def test_every_row_is_in_exactly_one_share(take, total, count):
    rows = np.arange(total * 2).reshape(total, 2) % 3
    leaves = [tf.constant(9), tf.constant(rows), tf.sparse.from_dense(rows), tf.range(20)]
    found, sizes = [], []
    for index in range(count):
        (scalar, dense, sparse, other), examples = take(leaves, index, count)
        assert (int(scalar), len(other), len(dense)) == (9, 20, max(examples, 1))
        assert tf.sparse.to_dense(sparse).numpy().tolist() == dense.numpy().tolist()
        found += dense.numpy().tolist()[:examples]
        sizes.append(examples)
    assert found == rows.tolist()
    assert max(sizes) - min(sizes) <= 1
