"""The second stage for tables: from a grid to the parts of an instance."""
