"""Survivable network design (Sharifov)."""
