"""Dual ascent on cuts."""
