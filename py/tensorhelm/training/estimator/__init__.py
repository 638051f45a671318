"""The sidecar's half of an estimator: its model, its loops and its files."""
