"""Finds names that look like two spellings of one."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence

import numpy as np

from boundwalk.solvers.inspection.report import Finding, clauses, elements

# Letters with a stroke do not decompose into a letter and an accent.
_PLAIN_LETTERS = str.maketrans("øłđı", "oldi") | dict.fromkeys(range(0x300, 0x370))
# The more names there are, the longer are the words that differ in one letter by chance.
_MANY_NAMES = 150
_SHORTEST_WORD, _SHORTEST_AMONG_MANY = 5, 8
_LONGEST_NAME = 60
# Places that lie further apart than this share of the map are two, however alike their names.
_SAME_PLACE = 0.02


def spelling_findings(
    names: Sequence[str], what: str, positions: np.ndarray | None = None
) -> Iterator[Finding]:
    """`what` is the names' key in `Elements`. `positions` has a point for each name, or NaN."""
    twins = [(names[first], names[second]) for first, second in find_twins(names, positions)]
    if twins:
        text = clauses((f"“{first}” and “{second}”" for first, second in twins), len(twins))
        found = elements(**{what: dict.fromkeys(name for pair in twins for name in pair)})
        yield Finding("two-spellings", f"These may be two spellings of one name: {text}.", found)


def find_twins(names: Sequence[str], positions: np.ndarray | None = None) -> list[tuple[int, int]]:
    """Return pairs that differ only in case, accents, spacing and punctuation, and then one-letter slips."""
    first_with: dict[Hashable, int] = {}
    twins, distinct = [], {}
    for place, name in enumerate(names):
        words = _words(name)
        # The numbers must agree one by one, or "1-11" would be "11-1".
        key = ("".join(words), *re.findall(r"^-(?=\d)|\d+", name))
        if len(key[0]) > 1 and (twin := first_with.setdefault(key, place)) != place:
            twins.append((twin, place))
        elif len(name) <= _LONGEST_NAME:
            distinct[place] = words
    twins += _slips(distinct, _SHORTEST_WORD if len(names) <= _MANY_NAMES else _SHORTEST_AMONG_MANY)
    if positions is not None and len(known := positions[~np.isnan(positions).any(axis=1)]):
        reach = _SAME_PLACE * np.ptp(known, axis=0).max()
        twins = [(a, b) for a, b in twins if not np.hypot(*(positions[a] - positions[b])) > reach]
    return twins


def _words(name: str) -> list[str]:
    """Return a name's words in plain lower case. Signs that tell names apart, as in C++ or v′, are kept."""
    plain = unicodedata.normalize("NFKD", name).casefold().translate(_PLAIN_LETTERS)
    plain = re.sub(r"['’](?=\w)", "", plain)
    return "".join(
        " " if unicodedata.category(sign)[0] in "PZC" and sign not in "#*'′" else sign for sign in plain
    ).split()


def _slips(names: dict[int, list[str]], shortest: int) -> list[tuple[int, int]]:
    """Two words are one slip apart only if they are equal once each has lost at most one letter."""
    alike: dict[str, dict[int, str]] = defaultdict(dict)
    for place, words in names.items():
        for at, word in enumerate(words):
            if len(word) >= shortest - 1 and word.isalpha() and word.strip("ivxl"):
                before, after = " ".join(words[:at]), " ".join(words[at + 1 :])
                for lost in range(1, len(word) + 1):
                    alike[f"{before}|{word[:lost]}{word[lost + 1 :]}|{after}"][place] = word
    # Three or more names that are so alike follow a scheme.
    pairs = (tuple(group.items()) for group in alike.values() if len(group) == 2)
    return sorted({(a, b) for (a, one), (b, other) in pairs if _is_slip(one, other, shortest)})


def _is_slip(one: str, other: str, shortest: int) -> bool:
    """Tell whether a letter was lost, changed or swapped. A changed last letter is meant: Maria, Mario."""
    short, long = sorted((one, other), key=len)
    at = next((at for at, letter in enumerate(short) if letter != long[at]), len(short))
    if len(long) < shortest:
        return False
    if len(short) < len(long):
        return short[at:] == long[at + 1 :]
    is_changed = short[at + 1 :] == long[at + 1 :]
    is_swapped = short[at : at + 2] == long[at : at + 2][::-1] and short[at + 2 :] == long[at + 2 :]
    return at < len(long) - 1 and (is_changed or is_swapped)
