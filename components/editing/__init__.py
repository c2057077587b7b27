"""Instances in the form that the editor changes."""
