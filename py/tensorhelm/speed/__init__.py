"""Quicker ways to run a model on a CPU. They go only into the loops over a dataset, and never into what is stored."""
