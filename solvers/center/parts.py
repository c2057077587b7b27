"""A center instance while it is being read."""

from boundwalk.solvers.readwrite.parts import Parts


class CenterParts(Parts, total=False):
    clients: tuple[str, ...]
    sites: tuple[str, ...]
