"""Dual ascent on flows."""
