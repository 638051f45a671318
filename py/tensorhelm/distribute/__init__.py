"""Training on tf.distribute. docs/distribution.md describes who does what."""
