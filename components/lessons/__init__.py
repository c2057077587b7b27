"""Guided lessons: their texts, and the scripts that tie them to a run."""
