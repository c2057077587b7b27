"""Finds the columns of an edge list that name each edge's ends, and those that give their coordinates."""

from collections.abc import Collection, Sequence
from itertools import combinations, pairwise, permutations

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.readwrite import headings
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.questions import Answer, Question
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.tables.axes import NO_AXES, Axes
from boundwalk.solvers.readwrite.tables.columns import has_fractions, numbers_the_rows, overlap, reference
from boundwalk.solvers.wording import listing, quote

Pair = tuple[int, int]

# The words that tell the two ends apart in headings such as origin_id, or ArcGIS's IN_FID and NEAR_FID.
_SIDES = ((*headings.SOURCE, "o", "orig", "in", "input"), (*headings.TARGET, "d", "near"))
# Coordinates may be numbered too, as in x1 and x2. Numbered names, such as V1 and V2, head a matrix as well.
_NUMBERED_SIDES = (("1", "a"), ("2", "b"))
_VERTEX_WORDS = (*headings.CORNER[1:], *headings.ROW_ID, "nodeid", "zone", "point", "stop", "station")
_COORDINATES = {True: headings.LONGITUDE_LATITUDE, False: headings.AXES}
_MOST_COLUMNS_SEARCHED = 8
_SAMPLE_ROWS = 500
_OVERLAP_OF_ENDS = 0.25


def named_ends(header: Sequence[str]) -> Pair | None:
    """Return the columns of the two ends, if they have headings such as "from" and "to"."""
    if exact := headings.find_pair(header, (headings.SOURCE, headings.TARGET)):
        return exact
    if short := headings.find_pair(header, (("o",), ("d",))):
        return short
    return next((pair for topic, pair in _paired_headings(header).items() if topic in _VERTEX_WORDS), None)


def end_axes(header: Sequence[str]) -> Axes:
    """Return the columns of the ends' coordinates, if they have headings such as origin_lat or x2."""
    pairs = _paired_headings(header, _NUMBERED_SIDES) | _paired_headings(header)
    for geographic, names in _COORDINATES.items():
        across, up = (next((pairs[word] for word in words if word in pairs), None) for words in names)
        if across and up:
            return Axes(list(across), list(up), geographic)
    return NO_AXES


def _paired_headings(header: Sequence[str], sides: Sequence[Sequence[str]] = _SIDES) -> dict[str, Pair]:
    """Return the columns whose headings differ only in their side, by what the headings have in common."""
    found: tuple[dict[str, int], dict[str, int]] = ({}, {})
    for column, heading in enumerate(header):
        words = headings.words_of(heading)
        for side, columns in zip(sides, found, strict=True):
            if len(words) > 1 and words[0] in side:
                columns.setdefault("".join(words[1:]), column)
            elif len(words) > 1 and words[-1] in side:
                columns.setdefault("".join(words[:-1]), column)
    sources, targets = found
    return {topic: (sources[topic], targets[topic]) for topic in sources if topic in targets}


def headed_ends(body: Grid, header: Sequence[str], taken: Collection[int] = ()) -> Pair | None:
    """Return the ends by their headings. Of ids, names and regions, take what tells most vertices apart."""
    header = ["" if column in taken else heading for column, heading in enumerate(header)]
    if exact := headings.find_pair(header, (headings.SOURCE, headings.TARGET)):
        return exact
    pairs = _paired_headings(header)
    texts = body.text_columns()
    candidates = [
        pair
        for topic, pair in pairs.items()
        if topic in _VERTEX_WORDS
        or (
            not topic.endswith((*headings.TIME, "time", "at"))
            and (texts[list(pair)].all() or topic.endswith(("id", "code", "number")))
        )
    ]
    best = max(
        candidates, key=lambda pair: (len(np.unique(body.codes[:, pair])), texts[pair[0]]), default=None
    )
    return best or named_ends(header)


def ends_at(body: Grid, axes: Axes, free: Sequence[int]) -> Pair | None:
    """Return two of the `free` columns that name the places at the ends' coordinates, one name to a place."""
    top = body[:_SAMPLE_ROWS, :]
    across, up = (top.codes[:, columns].ravel() for columns in (axes.across, axes.up))
    places = len({*zip(across, up, strict=True)})
    for pair in permutations(free[: 2 * _MOST_COLUMNS_SEARCHED], 2):
        names = top.codes[:, pair].ravel()
        if len({*names}) == len({*zip(names, across, up, strict=True)}) == places:
            return pair
    return None


def likeliest_ends(body: Grid, header: Sequence[str], taken: Collection[int], reading: Reading) -> Pair:
    """Guess the columns of the ends from what they hold. Prefer columns of text that have names in common."""
    columns = _candidates(body, header, taken, reading)
    texts = body.text_columns()
    pairs = list(pairwise(columns))
    named = [(u, v) for u, v in pairs if texts[u] and texts[v]]
    apart = [(u, v) for u, v in combinations(columns, 2) if texts[u] and texts[v]]
    if sharing := next((pair for pair in named + apart if overlap(body, *pair)), None):
        return sharing
    if overlap(body, *pairs[0]):
        return pairs[0]
    numbered = [(u, v) for u, v in pairs if not (texts[u] or texts[v]) and _may_be_ends(body, (u, v))]
    if named:
        return named[0]
    if numbered and texts[list(pairs[0])].any():
        return numbered[0]
    return apart[0] if len(apart) == 1 else pairs[0]


def _candidates(body: Grid, header: Sequence[str], taken: Collection[int], reading: Reading) -> list[int]:
    """Return the columns that may be ends. Row ids, weights and fractions are not, if two others remain."""
    columns = [column for column in range(body.width) if column not in taken][:_MOST_COLUMNS_SEARCHED]
    if len(columns) < 2:
        raise InputError("An edge needs two ends, but fewer than two columns are left for them. Name two.")
    names = [headings.normalise(header[column]) if header else None for column in range(columns[-1] + 1)]
    for unsuited in (
        {0} if names[0] in ("", "unnamed0", *headings.IDENTIFIER, *headings.ROW_ID) else set(),
        {column for column in columns if names[column] in reading.takes.weight_headings},
    ):
        columns = remaining if len(remaining := [c for c in columns if c not in unsuited]) > 1 else columns
    if len(columns) > 2 and has_fractions(body[:, columns[:2]]) and not overlap(body, *columns[:2]):
        whole = [column for column in columns if not has_fractions(body[:, [column]])]
        columns = whole if len(whole) > 1 else columns
    return columns


def confirm_ends(
    body: Grid, header: Sequence[str], ends: Pair, free: Sequence[int], reading: Reading
) -> None:
    """Ask about guessed ends that share no vertex, or that begin with the rows' numbers.

    `free` are the columns that the user has given no other role.
    """
    texts, (u, v) = body.text_columns(), ends
    shared = overlap(body, u, v)
    is_star = min(len(np.unique(body.codes[:, column])) for column in ends) == 1
    if texts[u] != texts[v]:
        if not shared and len(np.unique(body.codes[:, u])) > 1 and "kind" not in reading.overrides:
            raise Question(
                "The table is not a distance matrix, and its columns do not look like the two ends of edges. "
                "Check that it is the network's file.",
                [Answer("It is an edge list", {"ends": reference(body, ends, header)})],
            )
        return
    if texts[u] or body.height < 3:
        return
    after_row_number = body.width > 3 and numbers_the_rows(body, u)
    if not after_row_number and (shared or is_star):
        return
    numbers = [column for column in free[:_MOST_COLUMNS_SEARCHED] if not texts[column]]
    # Row numbers are unlikely ends, so their rivals need less in common.
    least = min(shared, 0.01) if after_row_number else _OVERLAP_OF_ENDS
    rivals = [pair for pair in pairwise(numbers) if pair != ends and _may_be_ends(body, pair, least)]
    if rivals:
        reading.guesses["ends"] = "unclear"
        answers = [
            Answer(
                f"The columns {listing(quote(body.column_name(column, header)) for column in pair)}",
                {"ends": reference(body, pair, header)},
            )
            for pair in (ends, *rivals)
        ]
        raise Question("Which two columns are the ends of the edges?", answers)


def _may_be_ends(body: Grid, pair: Pair, least: float = _OVERLAP_OF_ENDS) -> bool:
    """Whether two columns of numbers share so many values that they could be the ends."""
    codes, shared = body.codes[:, pair], overlap(body, *pair)
    if has_fractions(body[:, list(pair)]):
        return False
    if (codes[:, 0] == codes[:, 1]).any():
        # Loops occur in a list of all pairs, which has each pair once.
        return shared == 1 and len(np.unique(codes, axis=0)) == body.height
    return shared >= least
