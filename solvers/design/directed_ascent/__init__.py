"""Wong's dual ascent on directed cuts."""
