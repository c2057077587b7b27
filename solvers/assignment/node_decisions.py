"""The state of a node in a search over the workers."""

from typing import NamedTuple

from .roster import NOBODY
from .staff import Staff


class NodeDecisions(NamedTuple):
    """The workers that a node includes and excludes. `latest` is the one on whom its parent branched."""

    included: int = 0
    excluded: int = 0
    latest: int = NOBODY

    def including(self, worker: int) -> "NodeDecisions":
        return NodeDecisions(self.included | 1 << worker, self.excluded, worker)

    def excluding(self, worker: int) -> "NodeDecisions":
        return NodeDecisions(self.included, self.excluded | 1 << worker, worker)

    def undecided(self, staff: Staff) -> int:
        return staff.available & ~self.included & ~self.excluded
