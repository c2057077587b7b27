"""Minimax facility location on a network (Zabudsky and Filimonov)."""
