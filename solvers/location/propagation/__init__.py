"""A search over z, with constraint propagation."""
