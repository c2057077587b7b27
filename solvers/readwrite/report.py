"""The account of how one file was read."""

from dataclasses import dataclass, field
from typing import Any

from ..errors import InputError
from ..instance import Instance

# What a file holds, under the names of the instances' fields.
Parts = dict[str, Any]


@dataclass
class Reading:
    """`guesses` holds, under the overrides' names, each choice made up to the end or the failure.

    `hints` are overrides meant for another file, which settle only what this one leaves open.
    `preview` is the top left corner of a table. A finished reading has an `instance` or an `error`.
    """

    problem: str
    overrides: dict[str, str] = field(default_factory=dict)
    hints: dict[str, str] = field(default_factory=dict)
    guesses: dict[str, str] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    preview: list[list[str]] = field(default_factory=list)
    sheets: list[str] = field(default_factory=list)
    instance: Instance | None = None
    error: InputError | None = None

    def choose(self, name: str, guess: str) -> str:
        """Return the user's override if there is one, or else the guess, and remember which."""
        self.guesses[name] = self.overrides.get(name, guess)
        return self.guesses[name]

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)


def shown(value: Any) -> str:
    """Quote a piece of the input, cut short if it is long."""
    text = repr(value) if not isinstance(value, list | dict) else f"a {type(value).__name__}"
    text = {"None": "null", "a dict": "an object"}.get(text, text)
    return text if len(text) <= 48 else f"{text[:46]}…{text[-1]}"
