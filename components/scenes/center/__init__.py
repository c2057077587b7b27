"""The scenes of the center problem."""
