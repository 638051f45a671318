"""What a train op adds to the arithmetic of Keras's optimizers."""
