"""Keras files of every version."""
