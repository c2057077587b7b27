"""What the location problem adds to its page."""

from boundwalk.components.workbench.problems.parts import PageParts

PARTS = PageParts(
    icon=":material/location_on:",
    network_of=lambda instance: instance.network,
)
