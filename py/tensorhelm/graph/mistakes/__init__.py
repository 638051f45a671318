"""Finds mistakes that would give a wrong model without an error. Nothing here changes what is computed."""
