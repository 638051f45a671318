"""What the steps of the runtime need beyond the attributes of their ops."""
