"""The kinds of event of each method. Vertices and edges are their indexes in the instance's network."""
