"""Decides which attribute of a graph's edges holds their weights, and asks where that is not clear."""

import math
import re
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.limits import LARGEST_NUMBER
from boundwalk.solvers.instances.validation import RANGE_REMEDY
from boundwalk.solvers.readwrite import headings
from boundwalk.solvers.readwrite.overrides import how_to_set
from boundwalk.solvers.readwrite.questions import Answer, Question
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.wording import count, listing, quote

# The file chooses the names and the values, so they cannot be typed more closely.
Attributes = dict[str, Any]
# Names an edge in a message, given its index.
Describe = Callable[[int], str]

_MOST_CANDIDATES = 50
_MOST_ANSWERS = 6
# Numbers that identify, date or draw an edge, spelt as `headings.normalise` returns them.
_NEVER_WEIGHTS = {
    *headings.IDENTIFIER,
    *headings.TIME,
    *("osmid", "fid", "objectid", "suid", "networkxkey", "u", "v", "source", "target", "from", "to"),
    *("r", "g", "b", "color", "fontcolor", "fontsize", "labelfontsize", "labelangle", "labeldistance"),
    *("penwidth", "arrowsize", "minlen", "pos", "lp", "xlp", "headlp", "taillp", "headport", "tailport"),
}
# What a person would call a number, although it cannot be a weight as it stands: "-3", "2,5", "9 km".
_AMOUNT = re.compile(r"\s*+[-−€$£]?\d[\d.,]*+\s*+(?:[^\W\d]{1,7}|[€$£%])?\s*")


def as_number(value: Any) -> float:
    """Return an attribute's value as a number, or NaN if it is none."""
    try:
        return math.nan if isinstance(value, bool) else float(value)
    except (TypeError, ValueError, OverflowError):
        return math.nan


def keys_of(attribute_sets: Sequence[Attributes]) -> list[str]:
    return list(dict.fromkeys(key for attributes in attribute_sets for key in attributes))


def edge_weights(
    edges: Sequence[Attributes],
    describe: Describe,
    reading: Reading,
    *,
    measurable: bool,
    implied_weight: float | None,
) -> np.ndarray | None:
    """Return the edges' weights, or None if they are to get the default.

    Args:
        edges: The attributes of each edge.
        describe: Names an edge in a message.
        reading: The report, with the user's overrides.
        measurable: Whether the vertices' coordinates can give the edges lengths.
        implied_weight: What the format says that an edge weighs if it lacks the attribute "weight".
    """
    keys = keys_of(edges)
    usable = usable_attributes(edges)
    if "weight" in reading.overrides:
        key = reading.choose("weight", "none")
    else:
        key = _guess(edges, keys, usable, describe, reading, measurable, implied_weight is not None)
        reading.choose("weight", key)
        offer_attributes([other for other in usable if other != key], reading)
    if key == "none" and key not in keys:
        if measurable or not keys or "weight" not in reading.overrides:
            return None
        reading.note("No attribute is used as the weight, so each edge has the weight 1.")
        return np.ones(len(edges))
    if key == "weight" and key in keys and implied_weight is not None:
        if unweighted := sum(key not in edge for edge in edges):
            reading.note(
                f"{count(unweighted, 'edge states', 'edges state')} no weight, which in this format "
                f"means {implied_weight:g}."
            )
        edges = [{key: edge.get(key, implied_weight)} for edge in edges]
    return attribute_weights(edges, key, describe, reading)


def usable_attributes(edges: Sequence[Attributes]) -> list[str]:
    """Return the attributes that would give every edge a weight."""
    candidates = _candidates(list(edges[0]) if edges else [])
    return [key for key in candidates if all(_is_weight(edge.get(key)) for edge in edges)]


def offer_attributes(keys: list[str], reading: Reading) -> None:
    """Tell the user of attributes that could be the weights, but are not used."""
    if keys:
        reading.note(f"The edges also carry {listing(keys)}. To use that, {how_to_set('weight', keys[0])}.")
        reading.offers += _answers(keys)


def attribute_weights(
    edges: Sequence[Attributes], key: str, describe: Describe, reading: Reading
) -> np.ndarray:
    """Return the attribute `key` of every edge, refusing any value that is not a weight."""
    if not any(key in edge for edge in edges):
        choices = listing([*keys_of(edges), "none"], 12, "or")
        raise InputError(f"The edges have no attribute {quote(key)}. Use {choices}.")
    if key != "weight":
        reading.note(f"The weights are the edges' attribute {quote(key)}.")
    weights = np.array([as_number(edge.get(key)) for edge in edges])
    if not ((weights >= 0) & (weights <= LARGEST_NUMBER)).all():
        raise InputError(f"{_first_fault(edges, key, describe)}. {RANGE_REMEDY}")
    return weights


def _guess(
    edges: Sequence[Attributes],
    keys: list[str],
    usable: list[str],
    describe: Describe,
    reading: Reading,
    measurable: bool,
    weight_is_optional: bool,
) -> str:
    """Return the attribute that clearly holds the weights, or "none" if clearly none does."""
    default = Answer(
        "Use the distances between the vertices" if measurable else "Give every edge the weight 1",
        {"weight": "none"},
    )
    label = next((key for key in usable if _is_label(key)), None)
    if (position := headings.find(keys, reading.takes.weight_headings)) is not None:
        # Where "weight" is optional, it is often set on a few edges only to shape the drawing.
        shapes_drawing = weight_is_optional and label is not None and keys[position] not in usable
        if not shapes_drawing:
            return keys[position]
    if label is not None or (len(usable) == 1 and not measurable):
        reading.offers.append(default)
        return label or usable[0]
    if usable and not measurable:
        reading.guesses["weight"] = "unclear"
        raise Question(
            f"The edges carry the numbers {listing(usable)}. Which is their weight?",
            [*_answers(usable), default],
        )
    for key in _candidates(keys):
        if measurable and not _is_label(key):
            continue
        amounts = sum(_is_amount(edge[key]) for edge in edges if key in edge)
        if amounts and (not measurable or 2 * amounts >= len(edges)):
            reading.guesses["weight"] = "unclear"
            raise Question(
                f"The edges have numbers in {quote(key)}, but these cannot be the weights as they stand: "
                f"{_first_fault(edges, key, describe)}. Give every edge a plain number there, or do without.",
                [*_answers(usable), default],
            )
    return "none"


def _candidates(keys: list[str]) -> list[str]:
    return [
        key
        for key in keys[:_MOST_CANDIDATES]
        if headings.normalise(key) not in _NEVER_WEIGHTS and not key.lower().endswith(("_id", " id"))
    ]


def _answers(keys: list[str]) -> list[Answer]:
    return [Answer(f"Use {quote(key)} as the weight", {"weight": key}) for key in keys[:_MOST_ANSWERS]]


def _is_label(key: str) -> bool:
    return headings.normalise(key) in ("label", "edgelabel", "xlabel")


def _is_weight(value: Any) -> bool:
    return 0 <= as_number(value) <= LARGEST_NUMBER


def _is_amount(value: Any) -> bool:
    return math.isfinite(as_number(value)) or (isinstance(value, str) and bool(_AMOUNT.fullmatch(value)))


def _first_fault(edges: Sequence[Attributes], key: str, describe: Describe) -> str:
    index, edge = next((index, edge) for index, edge in enumerate(edges) if not _is_weight(edge.get(key)))
    return f"{describe(index)} has {quote(edge[key]) if key in edge else 'nothing'} for {quote(key)}"
