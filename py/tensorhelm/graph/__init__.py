"""From a stored graph to TensorFlow ops, with their masks, checks and fast paths."""
