"""The events of `enumeration` and `interval`."""

from typing import TypedDict

from ...events import EventKind
from .shared import SHARED_KINDS, Violation


class TeamSize(TypedDict):
    """The size of the teams that are tried next (`level`), or that have all failed (`exhausted`)."""

    size: int


class Team(TypedDict):
    """The next `team`, who `leaves` and who `joins` to form it, and the roster before its repair."""

    team: list[int]
    leaves: list[int]
    joins: list[int]
    owner: list[int]


class FailedRepair(Violation):
    """A roster in which some tasks still wait, and the violating set that shows why."""

    owner: list[int]


LEVEL = EventKind("level", TeamSize)
TEAM = EventKind("team", Team)
REPAIR = EventKind("repair", FailedRepair)
EXHAUSTED = EventKind("exhausted", TeamSize)
TEAM_KINDS = (*SHARED_KINDS, LEVEL, TEAM, REPAIR, EXHAUSTED)
