"""The Python side of tensorhelm. Importing it does not import TensorFlow."""

__version__ = "0.1.0"
