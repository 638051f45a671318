import tensorflow as tf

from tensorhelm import EstimatorSpec


def network(features, labels):
    mean = tf.compat.v1.get_variable("mean", [], initializer=tf.zeros_initializer(), trainable=False)
    kernel = tf.compat.v1.get_variable("kernel", [2, 4], initializer=tf.ones_initializer())
    output = tf.reduce_sum(tf.nn.relu(tf.nn.bias_add(features @ kernel, tf.zeros([4]))), 1, keepdims=True)
    if labels is None:
        return EstimatorSpec(predictions=output)
    loss = tf.reduce_mean(tf.square(output - labels))
    step = tf.compat.v1.train.AdamOptimizer().minimize(loss)
    return EstimatorSpec(loss=loss, train_op=tf.group(step, mean.assign(tf.reduce_mean(features))))
