"""How numbers are compared, and sets held as the bits of an integer."""
