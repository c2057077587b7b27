"""Lets a user make a method's free choices.

A driven run is the ordinary traced run, with the user's moves so far. Methods are deterministic, so the same
moves lead to the same place, and the run stops at the first choice for which there is no move.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, TypedDict

from boundwalk.solvers.events import EventKind
from boundwalk.solvers.runs.trace import Event

# A move is the position of a candidate, or this: the method makes this choice and all later ones.
HAND_OVER = -1

Subject = Literal["vertex", "edge", "node", "worker", "facility"]


class Candidate(NamedTuple):
    """A legal answer. `elements` are the indexes of what it consists of, such as the vertices of a set."""

    label: str
    elements: tuple[int, ...]


@dataclass(frozen=True)
class Choice:
    """A point at which any of several answers keeps the method correct.

    Attributes:
        subject: What the candidates' elements are.
        line: The line of pseudocode that makes the choice.
        prompt: The question.
        candidates: The legal answers.
        own: The position of the one that the method would take.
        refusals: For an element that is in no candidate, why not.
        otherwise: The refusal of any other element.
        open_nodes: In a search, the event data of the open nodes, which the trace may not have named yet.
    """

    subject: Subject
    line: str
    prompt: str
    candidates: Sequence[Candidate]
    own: int
    refusals: Mapping[int, str] = field(default_factory=dict)
    otherwise: str = ""
    open_nodes: Sequence[Mapping[str, Any]] = ()

    def judge(self, element: int) -> int | str:
        """Return the position of the smallest candidate that holds an element, or else why none does."""
        holding = [place for place, candidate in enumerate(self.candidates) if element in candidate.elements]
        if not holding:
            return self.refusals.get(element, self.otherwise)
        return min(holding, key=lambda place: len(self.candidates[place].elements))


class ChoiceData(TypedDict):
    candidates: list[list[int]]
    open_nodes: list[Mapping[str, Any]]


# The last step of a run that waits for a move. It is shown, but never saved in a trace.
CHOICE = EventKind("choice", ChoiceData)


@dataclass
class Driver:
    """The moves of a driven run, and what came of them.

    Attributes:
        moves: The user's moves.
        used: How many of them the run has taken.
        overruled: How many of those differ from the method's own pick.
        resumed: The index of the first step after the last move.
        pending: The choice at which the run stopped, if any.
    """

    moves: Sequence[int]
    used: int = 0
    overruled: int = 0
    resumed: int = 0
    pending: Choice | None = None

    @property
    def handed_over(self) -> bool:
        return self.used > 0 and self.moves[self.used - 1] == HAND_OVER

    def pick(self, choice: Choice, step: int) -> int | None:
        """Return the position of the candidate to take before a step, or None if the user has yet to say."""
        if self.used == len(self.moves):
            self.pending = choice
            return None
        move = self.moves[self.used]
        self.used, self.resumed = self.used + 1, step
        if move == HAND_OVER:
            return choice.own
        self.overruled += move != choice.own
        return move

    def shown(self, events: list[Event]) -> list[Event]:
        """Return the steps of a concluded run, with the pending choice in place of the end."""
        if (choice := self.pending) is None:
            return events
        *steps, end = events
        data = ChoiceData(
            candidates=[list(candidate.elements) for candidate in choice.candidates],
            open_nodes=list(choice.open_nodes),
        )
        return [*steps, Event(CHOICE.name, choice.line, choice.prompt, True, end.lower, end.upper, data)]
