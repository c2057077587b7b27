"""The exact method: a search over the radius."""
