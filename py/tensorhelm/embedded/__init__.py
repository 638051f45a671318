"""TensorFlow graphs inside a model: pretrained layers, Keras models and Python model functions.

Each is traced once into a bundle, an asset that holds functions and initial values. Running one needs none of the
code that made it.
"""
