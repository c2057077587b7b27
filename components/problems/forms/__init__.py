"""For each problem, the short form that says what to solve. It fills in the keywords of the goal."""
