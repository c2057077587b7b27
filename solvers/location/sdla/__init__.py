"""Leaf elimination on a tree."""
