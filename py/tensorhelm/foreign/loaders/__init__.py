"""Opens models that were made elsewhere."""
