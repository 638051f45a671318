"""A built model, its train step and its logs: what both `estimator` and `distribute` work on."""
