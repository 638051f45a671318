"""Opens the models of TensorFlow.js. Where it computes otherwise than Keras or TensorFlow, its result counts."""
