"""Writes a graph with a padded shortcut. It is never run here, where oneDNN may crash on it."""

import tensorflow as tf


def write(folder):
    @tf.function(input_signature=[tf.TensorSpec([1, 2, 2, 1])])
    def block(x):
        # A sum is fused only where its shapes are known, which those of a fed tensor are not.
        x = tf.reshape(tf.abs(x), [1, 2, 2, 1])
        convolved = tf.nn.bias_add(tf.nn.conv2d(x, tf.constant([[[[2.0, 3.0]]]]), 1, "VALID"), [10.0, 20.0])
        return {"y": tf.nn.relu(convolved + tf.identity(tf.pad(x, [[0, 0], [0, 0], [0, 0], [0, 1]])))}

    tf.saved_model.save(tf.Module(), f"{folder}/saved", block)
    tf.io.write_graph(block.get_concrete_function().graph, folder, "frozen.pb", as_text=False)
