"""What `Estimator.fromKeras` trains."""
