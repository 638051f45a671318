"""What the stages of a plan do. Each module registers its own with `pipeline.stage`."""
