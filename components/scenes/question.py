"""A question of predict mode: what it is about, what it gives, and how its answer is explained."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from boundwalk.components.scenes.description import (
    Answers,
    QuestionDescription,
)
from boundwalk.components.scenes.marks import Marks
from boundwalk.components.scenes.views import Layer, Panel

# What the card beside the picture can hold.
MOST_GIVENS = 8
MOST_GIVEN_LETTERS = 480


class Target:
    """The views and the marks that a question shows in place of the previous step's highlights.

    The first view gets the large slot. A second one must belong to the other slot.
    """

    def __init__(self) -> None:
        self.layers: dict[Panel[Any], Marks] = {}
        self.alone: list[str] = []

    def on(self, view: Panel[Layer], *, alone: bool = False) -> Layer:
        """Bring a view to the front, and return its marks. With `alone`, its lasting marks are hidden too."""
        layer = self.layers[view] = type(view.flash)()
        if alone:
            self.alone.append(view.name)
        return layer


@dataclass(frozen=True, kw_only=True)
class Question(ABC):
    """It is asked before its step is shown.

    Attributes:
        given: By name, whatever the answer needs and the picture does not show.
        working: How the right answer follows. A number in it is either on screen or follows an equals sign.
    """

    prompt: str
    target: Target
    given: Mapping[str, str]
    working: str

    def __post_init__(self) -> None:
        if not (any(layer.current for layer in self.target.layers.values()) and self.given and self.working):
            raise ValueError(f"The question {self.prompt!r} needs a marked target, givens and a working.")

    @property
    def fits(self) -> bool:
        letters = sum(len(name) + len(value) for name, value in self.given.items())
        return len(self.given) <= MOST_GIVENS and letters <= MOST_GIVEN_LETTERS

    def describe(self) -> QuestionDescription:
        return {
            "prompt": self.prompt,
            "marks": {view.name: layer.current for view, layer in self.target.layers.items()},
            "show": [view.name for view in self.target.layers],
            "alone": self.target.alone,
            "given": list(self.given.items()),
            "working": self.working,
            **self._answers(),
        }

    @abstractmethod
    def _answers(self) -> Answers: ...


@dataclass(frozen=True, kw_only=True)
class Choice(Question):
    """`choices` maps each button to the reason why it is wrong, or to None if it is right."""

    choices: Mapping[str, str | None]

    def _answers(self) -> Answers:
        return {
            "kind": "choice",
            "choices": list(self.choices),
            "right": [choice for choice, reason in self.choices.items() if reason is None],
            "mistakes": [(choice, reason) for choice, reason in self.choices.items() if reason],
        }


@dataclass(frozen=True, kw_only=True)
class Pick(Question):
    """The student picks a vertex, edge, row or cell. `right` lists every right one, ties included.

    `mistakes` says why particular others are wrong, and `otherwise` why the rest are.
    """

    right: Iterable[str]
    mistakes: Mapping[str, str]
    otherwise: str

    def _answers(self) -> Answers:
        right = list(self.right)
        mistakes = [(key, reason) for key, reason in self.mistakes.items() if key not in right]
        return {"kind": "pick", "right": right, "mistakes": mistakes, "otherwise": self.otherwise}


@dataclass(frozen=True, kw_only=True)
class Number(Question):
    """`mistakes` holds the results of likely slips, each with its reason. `otherwise` states the rule."""

    right: float
    mistakes: Iterable[tuple[float, str]] = field(default=())
    otherwise: str

    def _answers(self) -> Answers:
        mistakes = [
            (float(value), reason)
            for value, reason in self.mistakes
            if value != self.right and abs(value) < float("inf")
        ]
        return {
            "kind": "number",
            "right": [float(self.right)],
            "mistakes": mistakes,
            "otherwise": self.otherwise,
        }
