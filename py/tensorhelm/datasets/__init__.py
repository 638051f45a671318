"""Runs dataset plans with tf.data."""
