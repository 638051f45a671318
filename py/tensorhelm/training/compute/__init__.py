"""Work on values that needs no model's weights."""
