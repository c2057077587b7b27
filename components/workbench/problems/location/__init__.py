"""What the location problem adds to its page."""

from boundwalk.components.workbench.problems.parts import ExtraTable, PageParts

PARTS = PageParts(
    icon=":material/location_on:",
    extra_tables={
        "vertex_weights": ExtraTable(
            "Weights w",
            "How much each facility's distance to each vertex counts. Its columns name the facilities.",
        ),
        "facility_weights": ExtraTable(
            "Weights v", "How much the distance between each two facilities counts."
        ),
        "vertex_limits": ExtraTable(
            "Limits c", "How far each facility may be from each vertex. A blank is no limit."
        ),
        "facility_limits": ExtraTable(
            "Limits b", "How far apart each two facilities may be. A blank is no limit."
        ),
    },
    network_of=lambda instance: instance.network,
)
