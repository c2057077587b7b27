"""What the center problem adds to its page."""

from boundwalk.components.workbench.problems.center import how_many
from boundwalk.components.workbench.problems.parts import PageParts
from boundwalk.components.workbench.workspace import ProblemView

PARTS = PageParts(
    icon=":material/radar:",
    views=(ProblemView("how-many", "How many?", how_many.render),),
)
