"""The value of the linear relaxation."""
