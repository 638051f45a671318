"""Masks mark the padding in a batch of sequences. This package keeps padding from changing any result."""
