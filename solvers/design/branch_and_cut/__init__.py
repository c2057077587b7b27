"""Branch and cut, the fastest exact method."""
