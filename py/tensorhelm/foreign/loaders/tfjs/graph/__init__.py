"""A graph model, turned back into a TensorFlow graph."""
