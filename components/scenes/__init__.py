"""Scenes turn a run's events into what the player draws. They solve nothing."""
