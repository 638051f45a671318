"""Runs an export on made inputs, and compares its results with TensorFlow's."""
