"""The first stage for tables: from bytes to a grid of cells."""
