"""Distances along roads, in tables and between points, computed only where a method asks for them."""
