"""Scenes for the network design methods."""
