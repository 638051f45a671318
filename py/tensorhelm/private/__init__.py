"""Every use of a private TensorFlow or Keras API lives here, and has a test against the installed versions."""
