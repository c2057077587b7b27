"""Refuses a graph with too many edges before it is parsed, which would take many seconds and a gigabyte.

Each format finds the ends of the edges that are written in its usual way, and may miss others. So the count
is never too high, and a graph that passes still meets the exact limits as it is read.
"""

import re
from collections.abc import Iterable, Iterator
from itertools import islice
from unicodedata import normalize

from boundwalk.solvers.instances.limits import MOST, check_listed_edges, check_size
from boundwalk.solvers.readwrite.report import Reading

Ends = tuple[str, str]


def check_edge_count(ends: Iterable[Ends], reading: Reading, *, may_merge: bool) -> None:
    """Count the edges that are sure to stay, and stop at the first one past a limit.

    `may_merge` says that the file might make one edge of several, as a directed one does of A→B and B→A.
    """
    may_merge = may_merge or "repeats" in reading.overrides
    most = MOST["edges"]
    # A number for each edge that stays. Hashes take far less memory than names, and a collision only lowers
    # the count.
    kept: set[int] = set()
    listed = 0
    for listed, (source, target) in enumerate(islice(ends, 2 * most + 1), start=1):
        if source != target:
            kept.add(hash(source) + hash(target) if may_merge else listed)
        if len(kept) > most:
            break
    check_size("edges", len(kept))
    check_listed_edges(listed)


def matched_ends(pattern: re.Pattern[str], text: str) -> Iterator[Ends]:
    """Yield the two groups of each match. A match without them skips a comment or the like."""
    # Two ways to store an accent give one name.
    for match in pattern.finditer(normalize("NFC", text)):
        source, target = match.groups()
        if source and target:
            yield source.strip('"'), target.strip('"')
