"""The parts of generate_tf.py. docs/reference/tf.md describes the kinds of parameters and results that they share."""
