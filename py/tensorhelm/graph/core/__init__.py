"""Turns a stored graph into TensorFlow ops."""
