"""Looking inside a model. Nothing here changes its variables."""
