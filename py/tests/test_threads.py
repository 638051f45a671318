"""Functions with threads of their own, and loops whose batches overlap."""

import gc
import weakref

import numpy as np
import pytest
import tensorflow as tf

from tensorhelm.graph.speed.lanes import fold_in_lanes
from tensorhelm.graph.speed.threads import Threads
from tensorhelm.private.ordering import only_reads

EACH = pytest.mark.parametrize("threads", [Threads(), Threads(1), Threads(1, is_single=True)])
COUNT = tf.TensorSpec([], tf.int32)
NUMBERS = tf.data.IteratorSpec(tf.TensorSpec([], tf.int64))


def trace(function, *signature):
    return tf.function(function, autograph=False).get_concrete_function(*signature)


@EACH
def test_a_bound_function_runs_once_for_each_call_on_any_kind_of_argument(threads):
    calls = tf.Variable(0)

    def function(sparse, text):
        calls.assign_add(1)
        return [tf.sparse.reduce_sum(sparse), (tf.strings.length(text), None)]

    call = threads.bind(trace, function, tf.SparseTensorSpec([None]), tf.TensorSpec([], tf.string))
    assert calls.numpy() == 0
    for number in range(1, 4):
        total, (length, nothing) = call(tf.sparse.from_dense([0.0, number, 2]), tf.constant("a" * number))
        assert (total.numpy(), length.numpy(), nothing, calls.numpy()) == (number + 2, number, None, number)


@EACH
def test_an_error_keeps_its_kind_and_its_op_and_the_function_goes_on(threads):
    call = threads.bind(trace, lambda numbers: tf.gather([5, 6], next(numbers), name="pick"), NUMBERS)
    numbers = iter(tf.data.Dataset.from_tensor_slices(np.array([2, 1])))
    with pytest.raises(tf.errors.InvalidArgumentError, match=r"(?s)pick.*2 is not in|2 is not in.*pick") as caught:
        call(numbers)
    assert "user-defined" not in caught.value.message
    assert call(numbers).numpy() == 6
    with pytest.raises(tf.errors.OutOfRangeError, match="End of sequence"):
        call(numbers)


def test_a_confined_function_lets_go_of_its_variables():
    variable = tf.Variable(1)
    call, reference = Threads(1).bind(trace, variable.assign_add, COUNT), weakref.ref(variable)
    assert call(tf.constant(2)).numpy() == 3
    del call, variable
    gc.collect()
    assert reference() is None


@pytest.mark.parametrize("in_op", [0, 1])
def test_lanes_change_variables_in_order_though_early_batches_take_longer(in_op):
    weights, state = tf.Variable(tf.ones([300, 300])), tf.Variable(1, dtype=tf.int64)

    def add(number, seen):
        rows = tf.ones([1 + 300 * ((number + 1) % 2), 300])
        late = number + tf.cast(tf.reduce_min(rows @ weights), tf.int64) - 300
        state.assign((state * 31 + late) % 1_000_003)
        return tf.concat([seen[1:], [late]], 0)

    def many(numbers, limit):
        return fold_in_lanes(numbers, limit, 4, add, tf.zeros([3], tf.int64))

    call, numbers = Threads(in_op, 4).bind(trace, many, NUMBERS, COUNT), iter(tf.data.Dataset.range(50))
    outcomes = [call(numbers, tf.constant(limit)) for limit in (1, 30, 40)]
    assert [(bool(more), list(seen)) for more, seen in outcomes] == [
        (True, [0, 0, 0]),
        (True, [28, 29, 30]),
        (False, [47, 48, 49]),
    ]
    expected = 1
    for number in range(50):
        expected = (expected * 31 + number) % 1_000_003
    assert state.numpy() == expected


def test_only_what_touches_a_changed_variable_waits_for_the_batch_before():
    weights, total, ops = tf.Variable(2.0), tf.Variable(0.0), {}

    def add(number, nothing):
        ops.update(weights=weights.value().op, total=total.value().op)
        ops["write"] = total.assign_add(tf.cast(number, tf.float32) * ops["weights"].outputs[0], read_value=False)
        return nothing

    trace(lambda numbers, limit: fold_in_lanes(numbers, limit, 2, add, []), NUMBERS, COUNT)
    assert {name: bool(op.control_inputs) for name, op in ops.items()} == {
        "weights": False,
        "total": True,
        "write": True,
    }
    assert not ops["write"].graph.control_outputs


def test_a_change_is_found_inside_a_branch_of_a_called_function():
    variable = tf.Variable(1.0)

    def reads(branch):
        inner = tf.function(lambda flag: tf.cond(flag, branch, lambda: 0.0), autograph=False)
        return all(map(only_reads, trace(inner, tf.TensorSpec([], tf.bool)).graph.get_operations()))

    assert reads(lambda: variable * 2)
    assert not reads(lambda: variable.assign_add(1) * 2)
    assert not reads(lambda: tf.random.uniform([]))
