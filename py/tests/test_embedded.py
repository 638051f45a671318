"""What is checked and changed in an embedded graph."""

import numpy as np
import pytest
import tensorflow as tf

from tensorhelm.base.errors import ModelError
from tensorhelm.graph.bundles.library import MAIN, library_of
from tensorhelm.graph.bundles.seeding import take_seeds
from tensorhelm.graph.bundles.vetting import unsafe_ops
from tensorhelm.private.functions import load_function


def library(function, dtype=tf.string):
    return library_of(tf.function(function, autograph=False).get_concrete_function(tf.TensorSpec([], dtype)))


UNSAFE = {
    "ReadFile": tf.io.read_file,
    "WriteFile": lambda path: tf.io.write_file(path, "text"),
    "MatchingFiles": tf.io.matching_files,
    "RestoreV2": lambda path: tf.raw_ops.RestoreV2(
        prefix=path, tensor_names=["w"], shape_and_slices=[""], dtypes=[tf.int32]
    ),
    "PrintV2": lambda text: tf.print(text, output_stream="file://log.txt"),
    "EagerPyFunc": lambda text: tf.py_function(len, [text], tf.int32),
    "PyFuncStateless": lambda text: tf.numpy_function(len, [text], tf.int32, stateful=False),
    "ImmutableConst": lambda _: tf.raw_ops.ImmutableConst(dtype=tf.uint8, shape=[1], memory_region_name="data"),
    "TextLineDataset": lambda path: tf.raw_ops.TextLineDataset(filenames=path, compression_type="", buffer_size=1),
}


@pytest.mark.parametrize("op", UNSAFE)
def test_an_op_that_reaches_outside_is_found_inside_a_nested_function(op):
    inner = tf.function(lambda text: [UNSAFE[op](text), text][1], autograph=False)
    assert unsafe_ops(library(lambda text: [inner(text), text][1])) == [op]


def test_a_graph_that_only_computes_passes():
    total = tf.Variable(0.0)

    def compute(text):
        tf.print(text)
        return tf.cond(text == "", lambda: total.assign_add(tf.random.normal([])), lambda: tf.strings.to_number(text))

    assert unsafe_ops(library(compute)) == []


def test_a_function_can_neither_hide_an_op_nor_be_missing():
    def calling():
        return library(lambda text: tf.function(lambda each: each + "!")(text))

    hiding, missing = calling(), calling()
    hiding.function[1].signature.name = "ReadFile"
    del missing.function[1]
    for damaged in (hiding, missing):
        with pytest.raises(ModelError, match="malformed"):
            unsafe_ops(damaged)


def test_random_ops_depend_on_the_seed_alone_and_differ_by_call_and_iteration():
    draw = tf.function(lambda: tf.random.uniform([]))

    def sample(count):
        return tf.concat([[draw(), draw()], tf.map_fn(lambda _: draw(), tf.zeros([count]))], 0)

    seeded = library(sample, tf.int32)
    assert take_seeds(seeded)
    function = load_function(seeded, MAIN)
    first, again, other = (function([tf.constant(3), tf.constant([1, step])])[0].numpy() for step in (0, 0, 1))
    np.testing.assert_array_equal(first, again)
    assert len({*first, *other}) == 10
