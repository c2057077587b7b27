"""Scenes of assignment to the fewest workers."""
