"""Quicker ways to run a model on a CPU. They never go into what is stored or exported."""
