"""The greedy method."""
