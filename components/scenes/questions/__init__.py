"""What predict mode asks about each method."""
