"""The step that shows a network which a heuristic has built."""

from boundwalk.solvers.design.events import NETWORK
from boundwalk.solvers.design.result import DesignRun
from boundwalk.solvers.wording import number


def narrate_incumbent(run: DesignRun, line: str, how: str) -> None:
    """`how` opens the sentence, and tells how the network was built."""
    assert run.incumbent is not None
    text = f"{how} gives a network that costs {number(run.upper)}, the best so far."
    run.milestone(NETWORK(edges=run.incumbent[1]["edges"]), line, text)
