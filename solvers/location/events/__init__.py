"""The events of the location methods, with their data as it is saved.

Facilities, vertices and edges are given by index. A number that is None stands for infinity.
"""
