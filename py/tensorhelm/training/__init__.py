"""Built models: their steps, loops, checkpoints and predictions."""
