"""What every other package uses: errors, messages and the operating system. Nothing here waits for TensorFlow."""
