"""The parts of generate_tf.py. docs/tf.md describes the kinds of parameters and results that they share."""
