"""Scenes of the location methods."""
