"""Assignment to the fewest workers (Mukhin and Chernyshova)."""
