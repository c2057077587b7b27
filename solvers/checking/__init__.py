"""How a result is verified, whatever its problem, and how far."""
