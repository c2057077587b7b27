"""Graph formats in which nodes and edges have named attributes."""
