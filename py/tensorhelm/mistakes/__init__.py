"""Finds mistakes that would train without an error. Each is a warning, and nothing here changes what is computed."""
