"""A layers model, rebuilt from Keras layers."""
