"""A roster by the method of potentials."""
