import numpy as np
import tensorflow as tf

from tensorhelm.process.values import from_tensorflow, to_tensorflow


def test_an_aligned_array_is_shared_and_never_changed():
    padded = np.ones(1024, np.float32)
    array = padded[-padded.ctypes.data % 64 // 4 :][:512]
    tensor = to_tensorflow(array)
    assert np.shares_memory(from_tensorflow(tensor), array)
    variable = tf.Variable(tensor)
    del tensor
    assert variable.assign_add(tf.ones(512)).numpy().tolist() == [2] * 512
    assert array.tolist() == [1] * 512


def test_a_value_that_waits_to_be_sent_does_not_follow_its_variable():
    variable = tf.Variable([1.0, 2.0])
    for change in (
        lambda: variable.assign_add([1.0, 1.0]),
        lambda: tf.raw_ops.ResourceApplyGradientDescent(var=variable.handle, alpha=1.0, delta=[5.0, 5.0]),
        lambda: variable.scatter_add(tf.IndexedSlices([1.0], [0])),
        lambda: variable.scatter_add(tf.IndexedSlices([1.0], [0])),
    ):
        expected, value = variable.numpy().tolist(), from_tensorflow(variable)
        change()
        assert value.tolist() == expected != variable.numpy().tolist()
