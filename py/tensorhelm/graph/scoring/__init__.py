"""Metrics as scikit-learn defines them, where Keras has another result."""
