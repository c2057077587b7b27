"""What every problem's hand-made solution has: clicks, undo, and a judgement of how it stands."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from boundwalk.components.scenes.stage import Stage
from boundwalk.solvers.results.result import Solution

State = TypeVar("State")
TITLE = "Your solution"


@dataclass(frozen=True)
class Assessment(Generic[Solution]):
    """How an attempt stands.

    Attributes:
        cost: The objective so far, or None if it has no value yet.
        progress: A sentence on what has been built.
        faults: What it breaks or still lacks, each in a sentence.
        solution: The attempt in the form of a result's solution, once it has no fault.
    """

    cost: float | None
    progress: str
    faults: list[str]
    solution: Solution | None = None


class Attempt(ABC, Generic[State, Solution]):
    """A `state` is never changed, only replaced, so that it can be undone.

    Attributes:
        action: The label of the button that does by keyboard what a click does.
        picks: The position shown in each drop-down of the profile's `why_not.pickers`.
        remark: An answer to the last click, such as why it changed nothing.
    """

    action: str

    def __init__(self, empty: State, pickers: int = 1) -> None:
        self._history = [empty]
        self.picks = [0] * pickers
        self.remark = ""

    @property
    def state(self) -> State:
        return self._history[-1]

    @property
    def can_undo(self) -> bool:
        return len(self._history) > 1

    @property
    def is_empty(self) -> bool:
        return self.state == self._history[0]

    def change(self, state: State) -> None:
        self.remark = ""
        if state != self.state:
            self._history.append(state)

    def undo(self) -> None:
        self.remark = ""
        if self.can_undo:
            self._history.pop()

    def clear(self) -> None:
        self.change(self._history[0])

    @abstractmethod
    def instructions(self) -> str:
        """Say what to click, and to what end."""

    @abstractmethod
    def apply(self) -> None:
        """Act on the `picks`."""

    @abstractmethod
    def click(self, target: str) -> None:
        """Act on a click in the picture."""

    @abstractmethod
    def draw(self, stage: Stage) -> Assessment[Solution]:
        """Draw one step that shows the attempt and its faults."""


def index_in(target: str, sizes: Mapping[str, int]) -> int | None:
    """Return the 3 of a target such as "network/v3", if `sizes` lists "network/v" with so many."""
    name = target.rstrip("0123456789")
    if name != target and (index := int(target[len(name) :])) < sizes.get(name, 0):
        return index
    return None


def first_few(faults: Sequence[str], total: int, what: str) -> list[str]:
    """Add a count of the faults that are not listed."""
    return [*faults, f"More {what}: {total - len(faults):,}."] if total > len(faults) else list(faults)
