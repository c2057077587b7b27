"""What is odd about an instance, and how to repair an infeasible one: the parts that all problems share."""
