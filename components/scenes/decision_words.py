"""Puts into words the decisions that traces save in signs, such as "−Gate–Hall" or "Crane→Dock"."""

import re
from collections.abc import Iterable
from typing import NamedTuple

_PLACING = re.compile("(.+?)([→≠])(.+)", flags=re.DOTALL)
_WORDS = {"+": "with", "−": "without", "→": "at", "≠": "not at"}


class Wording(NamedTuple):
    """A decision in two parts, between which a line may break.

    `about` is true if the first part names what is decided on, which siblings have in common.
    """

    first: str
    rest: str = ""
    about: bool = False

    def __str__(self) -> str:
        return f"{self.first} {self.rest}" if self.rest else self.first

    def without_value(self) -> str:
        """Return the words, but not the value in "z = 12", which may be the optimum."""
        return "z = ?" if not self.rest and self.first.startswith("z = ") else str(self)


def in_words(labels: Iterable[str]) -> dict[str, Wording]:
    """Return the wording of each label of one search.

    Names may hold the signs too, so a leading sign counts only if every decision of the search has one.
    """
    distinct = set(labels)
    decisions = distinct - {"", "root"}
    signed = all(label[0] in "+−" for label in decisions)
    words = {label: Wording(label) for label in distinct}
    for label in decisions:
        if signed:
            words[label] = Wording(_WORDS[label[0]], label[1:])
        elif found := _PLACING.fullmatch(label):
            words[label] = Wording(found[1], f"{_WORDS[found[2]]} {found[3]}", about=True)
    return words
