import tensorflow as tf

from tensorhelm.values import from_tensorflow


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
