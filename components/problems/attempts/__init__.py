"""For each problem, a solution that the user builds by hand."""
