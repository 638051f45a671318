"""A bundle: an asset that holds TensorFlow functions and initial values, and runs without the code that made it."""
