"""What the design problem adds to its page."""

from boundwalk.components.workbench.problems.design import bound_ladder, explore
from boundwalk.components.workbench.problems.parts import PageParts
from boundwalk.components.workbench.workspace import ProblemView

PARTS = PageParts(
    icon=":material/hub:",
    views=(
        ProblemView("bounds", "Bounds", bound_ladder.render),
        ProblemView("explore", "Explore", explore.render),
    ),
    network_of=lambda instance: instance.network,
)
