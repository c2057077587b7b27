"""Nearest facility: the vertex p-center problem."""
