"""The formats of maps and of routing services."""
