"""Extra tables, which add requirements, capacities, weights or limits to the main file."""
