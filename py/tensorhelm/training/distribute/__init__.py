"""Training on tf.distribute. docs/guides/distribution.md describes who does what."""
