"""The result of a solve, and the counts of its search."""
