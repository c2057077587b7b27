"""A roster by augmenting chains."""
