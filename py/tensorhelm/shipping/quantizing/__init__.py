"""Stores the weights of a converted model in 8 bits."""
