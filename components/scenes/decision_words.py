"""Puts into words the decisions that traces save in signs, such as "−Gate–Hall" or "Crane→Dock"."""

import re
from collections.abc import Iterable
from typing import NamedTuple

_PLACING = re.compile("(.+?)([→≠])(.+)", flags=re.DOTALL)
_WORDS = {"+": "with", "−": "without", "→": "at", "≠": "not at"}


class Wording(NamedTuple):
    """A decision in words, and as the `question` that its parent asks with this child's `answer`."""

    text: str
    question: str = ""
    answer: bool | str = ""

    def __str__(self) -> str:
        return self.text

    @property
    def is_threshold(self) -> bool:
        return not self.question and self.text.startswith("z = ")

    def without_value(self) -> str:
        """Return the words, but not the value in "z = 12", which may be the optimum."""
        return "z = ?" if self.is_threshold else self.text


def in_words(labels: Iterable[str]) -> dict[str, Wording]:
    """Return the wording of each label of one search.

    Names may hold the signs too, so a leading sign counts only if every decision of the search has one.
    """
    distinct = set(labels)
    decisions = distinct - {"", "root"}
    signed = all(label[0] in "+−" for label in decisions)
    placings = {label: found for label in decisions if (found := _PLACING.fullmatch(label))}
    # A search that rules places out tries one at a time. Any other has a child for each place.
    one_at_a_time = any(found[2] == "≠" for found in placings.values())
    words = {label: Wording(label) for label in distinct}
    for label in decisions:
        if signed:
            sign, name = label[0], label[1:]
            words[label] = Wording(f"{_WORDS[sign]} {name}", f"{name}?", sign == "+")
        elif label in placings:
            facility, sign, place = placings[label].groups()
            text = f"{facility} {_WORDS[sign]} {place}"
            if one_at_a_time:
                words[label] = Wording(text, f"{facility} at {place}?", sign == "→")
            else:
                words[label] = Wording(text, f"{facility} at?", place)
        else:
            words[label] = Wording(label, answer=label)
    return words
