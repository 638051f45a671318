"""TensorFlow graphs: SavedModels, TF1 checkpoints and frozen graphs."""
