"""The events of `enumeration` and `interval`."""

from typing import TypedDict

from boundwalk.solvers.assignment.events import SHARED_KINDS, FailedRepair
from boundwalk.solvers.events import EventKind


class TeamSize(TypedDict):
    """The size of the teams that are tried next (`level`), or that have all failed (`exhausted`)."""

    size: int


class Team(TypedDict):
    """The next `team`, who `leaves` and who `joins` to form it, and the roster before its repair."""

    team: list[int]
    leaves: list[int]
    joins: list[int]
    owner: list[int]


LEVEL = EventKind("level", TeamSize)
TEAM = EventKind("team", Team)
REPAIR = EventKind("repair", FailedRepair)
EXHAUSTED = EventKind("exhausted", TeamSize)
TEAM_KINDS = (*SHARED_KINDS, LEVEL, TEAM, REPAIR, EXHAUSTED)
