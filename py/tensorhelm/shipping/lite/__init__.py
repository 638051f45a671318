"""Makes a TensorFlow graph of a TensorFlow Lite file, which is then exported like any other."""
