"""Traces pretrained layers, Keras models and Python model functions into bundles, which a model can hold."""
