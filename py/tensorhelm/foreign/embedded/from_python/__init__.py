"""What `Estimator.fromPython` trains, and the input functions of `Dataset.fromPython`."""
