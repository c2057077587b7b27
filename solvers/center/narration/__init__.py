"""Turns what the algorithms do into events and sentences."""
