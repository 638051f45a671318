"""Loads TensorFlow, and sets up the CPU and the GPUs for it."""
