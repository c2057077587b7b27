"""Branch and cut on Hall's inequalities, the fastest exact method."""
