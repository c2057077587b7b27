"""Decides which cells of a table of skills mean yes: by their marks, their levels, or the user's word."""

import math
from collections.abc import Callable, Iterable

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.readwrite.cells.cell_types import (
    CIRCLES,
    CROSSES,
    MARKS,
    NO,
    YES,
    is_error_value,
    normalise_mark,
)
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.cells.numbers import numbers
from boundwalk.solvers.readwrite.overrides import how_to_set
from boundwalk.solvers.readwrite.questions import Answer, Question
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.tables.skills.levels import TOP_OF_USUAL_SCALE, number_in, rank_of_word
from boundwalk.solvers.wording import count, listing, quote

_TICK_MARKS = frozenset("✓✔☑✅√🗸")
_DAYS_OFF = frozenset(["off", "rest", "leave", "sick", "holiday", "vacation", "frei", "urlaub", "repos"])
# In a roster these are shifts (night, and the German "Früh"), and elsewhere they mean no.
_SHIFT_LETTERS = frozenset("nf")
_MOST_THRESHOLDS = 5
_MOST_CODES = 40

# Given a mask of the cells that are in doubt, returns answers that read the table in some other way.
OtherAnswers = Callable[[np.ndarray], list[Answer]]


def _marks_by_code(grid: Grid) -> dict[int, str]:
    """Return the normalised text of each distinct cell in the grid, by its code."""
    used = np.zeros(len(grid.texts), dtype=bool)
    used[grid.codes] = True
    return {code: normalise_mark(grid.texts[code]) for code in np.flatnonzero(used).tolist()}


def cells_where(grid: Grid, test: Callable[[str], bool]) -> np.ndarray:
    """Return a mask of the cells whose normalised text passes the test."""
    chosen = np.zeros(len(grid.texts), dtype=bool)
    chosen[[code for code, mark in _marks_by_code(grid).items() if test(mark)]] = True
    return chosen[grid.codes]


def is_skill_word(mark: str) -> bool:
    """Whether a normalised text is blank, says yes or no, or is a word for a level."""
    return means_no(mark) or mark in MARKS or rank_of_word(mark) is not None


def is_skill_value(mark: str) -> bool:
    """Whether a normalised text is a skill word, or a number on a usual scale of levels."""
    return is_skill_word(mark) or 0 <= number_in(mark) <= TOP_OF_USUAL_SCALE


def means_no(mark: str) -> bool:
    return not mark or mark in NO or mark in ("0%", "0 %") or rank_of_word(mark) == 0


def chosen_yes(reading: Reading) -> frozenset[str]:
    """Return the normalised marks in the override "yes"."""
    return _parts(reading.overrides.get("yes", ""))


def _parts(text: str) -> frozenset[str]:
    return frozenset(normalise_mark(part.strip()) for part in text.split(",")) - {""}


def usual_yes(used: frozenset[str]) -> frozenset[str]:
    """Return the marks among `used` that mean yes.

    Crosses and circles depend on the other marks: a cross means yes, unless it is used beside ticks, or
    beside circles that mean yes.
    """
    yes = used & YES
    if used & set("○◯〇") and not yes:
        return used & CIRCLES  # In East Asia a circle is yes, and a cross no.
    if used & {"n", "non"} and not yes and not used & CROSSES:
        return used & CIRCLES  # French: O for "oui", beside N for "non".
    return yes if yes & _TICK_MARKS else yes | (used & CROSSES)


def read_marks(
    grid: Grid, reading: Reading, other_answers: OtherAnswers = lambda _: [], *, is_list: bool = False
) -> np.ndarray:
    """Return a mask of the cells that mean yes.

    `is_list` says that the grid is the level column of a list, in which every cell may well mean yes.
    """
    spellings = {mark: grid.texts[code] for code, mark in _marks_by_code(grid).items()}
    used = frozenset(spellings)
    if any(map(is_error_value, used)):
        grid.reject_cells(cells_where(grid, is_error_value), "That is a formula's error. Correct it.")
    levels = _levels(grid, used, reading)
    if "yes" in reading.overrides:
        # A cell with commas, such as "E,L", cannot be named whole, so it counts if all its parts do.
        chosen = chosen_yes(reading)
        yes = frozenset(mark for mark in used if _parts(mark) and _parts(mark) <= chosen)
        levels = levels if "threshold" in reading.overrides else {}
    else:
        yes = usual_yes(used).difference(levels)
        if unknown := {mark for mark in used if not is_skill_word(mark)} - levels.keys():
            reading.guesses["yes"] = "unclear"
            raise _about_unknown_marks(grid, unknown, yes.union(levels), spellings, other_answers)
    reading.choose("yes", ",".join(spellings[mark] for mark in sorted(yes)))
    if levels:
        if "threshold" not in reading.overrides:
            _ask_unless_plainly_levels(grid, levels, spellings, reading, other_answers, is_list)
        yes |= _levels_that_count(grid, levels, spellings, reading)
    _note_marks(grid, used.difference(levels), yes, reading, has_levels=bool(levels))
    return cells_where(grid, yes.__contains__)


def _levels(grid: Grid, used: frozenset[str], reading: Reading) -> dict[str, float]:
    """Return the levels above 0 by their normalised text, lowest first. Beside other numbers, 1 is one."""
    levels: dict[str, float] = {mark: rank for mark in used if (rank := rank_of_word(mark))}
    values = {mark: value for mark in used - MARKS if (value := number_in(mark)) > 0}
    if not all(mark.isdecimal() or mark.endswith("%") for mark in values):
        # Only the whole table shows what the mark in 1,250 means.
        codes, parsed = grid.codes[grid.numeric], numbers(grid, reading)[grid.numeric]
        codes, first = np.unique(codes, return_index=True)
        exact = zip(codes.tolist(), parsed[first].tolist(), strict=True)
        values |= {normalise_mark(grid.texts[code]): value for code, value in exact if value > 0}
    if "1" in used and (values or number_in(reading.overrides.get("threshold", "")) >= 0):
        values["1"] = 1
    return dict(sorted((levels | values).items(), key=lambda level: (level[1], level[0])))


def _first(grid: Grid, mask: np.ndarray) -> tuple[str, tuple[int, int]]:
    """Return a sentence that quotes the first cell of a mask, and that cell."""
    row, column = divmod(int(mask.argmax()), grid.width)
    sentence = f"The cell at {grid.place(row, column)} holds {quote(grid.text(row, column))}."
    return sentence, grid.cell(row, column)


def _about_unknown_marks(
    grid: Grid, unknown: set[str], yes: frozenset[str], spellings: dict[str, str], other_answers: OtherAnswers
) -> Question:
    def spelt(marks: Iterable[str]) -> list[str]:
        return sorted((spellings[mark] for mark in marks), key=lambda text: (len(text), text))

    mask = cells_where(grid, unknown.__contains__)
    shifts = unknown | (_SHIFT_LETTERS & spellings.keys())
    answers: dict[frozenset[str], Answer] = {}
    for meant in (unknown - _DAYS_OFF, shifts - _DAYS_OFF, unknown, set()):
        if (marks := yes | meant) and len(marks) <= _MOST_CODES:
            named = spelt(meant or unknown)
            label = f"{listing(map(quote, named))} mean{'s' * (len(named) == 1)} {'yes' if meant else 'no'}"
            answers.setdefault(marks, Answer(label, {"yes": ",".join(spelt(marks))}))
    sentence, cell = _first(grid, mask)
    return Question(
        f"{sentence} The table has {count(len(unknown), 'unknown mark')}: {listing(spelt(unknown))}. "
        f"Use 1 or 0, x or blank, yes or no, or a tick; or {how_to_set('yes', 'MARKS')}.",
        [*answers.values(), *other_answers(mask)],
        cell,
    )


def _ask_unless_plainly_levels(
    grid: Grid,
    levels: dict[str, float],
    spellings: dict[str, str],
    reading: Reading,
    other_answers: OtherAnswers,
    is_list: bool,
) -> None:
    """Ask about numbers that may be slips among marks, or costs, or a scale whose lowest level means no."""
    others = {mark for mark in levels if rank_of_word(mark) is None} - {"1"}
    mask = cells_where(grid, (others or levels.keys()).__contains__)
    ticked = cells_where(grid, lambda mark: not means_no(mark))
    columns = int(mask.any(axis=0).sum())
    if ticked.all() and not is_list and len(levels) > 1:
        doubt = "Every cell holds a level above 0, so everyone could do everything."
    elif any(levels[mark] > TOP_OF_USUAL_SCALE or levels[mark] % 1 for mark in others):
        doubt = "That is neither a mark nor a usual skill level."
    elif others and not is_list and (mask.sum() < 2 or 3 * columns <= 2 * ticked.any(axis=0).sum()):
        doubt = "Other columns hold only yes and no."
    else:
        return
    reading.guesses["threshold"] = "unclear"
    sentence, cell = _first(grid, mask)
    raise Question(
        f"{sentence} {doubt} If the cells are skill levels, from which level can a worker do a task?",
        [*_thresholds(levels, spellings), *other_answers(mask)],
        cell,
    )


def _thresholds(levels: dict[str, float], spellings: dict[str, str]) -> list[Answer]:
    """Return an answer for the lowest level, and for a few others that are spread over the scale."""
    names = list({level: spellings[mark] for mark, level in levels.items()}.values())
    return [
        Answer(f"Level {name} or above", {"threshold": name})
        for name in names[:: math.ceil(len(names) / _MOST_THRESHOLDS)]
    ]


def _levels_that_count(
    grid: Grid, levels: dict[str, float], spellings: dict[str, str], reading: Reading
) -> frozenset[str]:
    """Return the levels from the threshold upwards, which is the lowest level unless the user set it."""
    names = [spellings[mark] for mark in levels]
    threshold = reading.choose("threshold", names[0])
    rank = rank_of_word(threshold)
    least = levels.get(normalise_mark(threshold), number_in(threshold) if rank is None else rank)
    if not least > 0:
        raise InputError(
            f"The least level is set to {quote(threshold)}. Use a level above 0: {listing(names, last='or')}."
        )
    if least > min(levels.values()):
        # Words and numbers cannot be compared.
        unlike = {mark for mark in levels if (rank_of_word(mark) is None) != (rank is None)}
        grid.reject_cells(
            cells_where(grid, unlike.__contains__),
            f"That cannot be compared with the least level, {quote(threshold)}. Use one scale for both.",
        )
    elif rank is None and all(map(rank_of_word, levels)):
        raise InputError(f"The levels are words. Set the least level to {listing(names, last='or')}.")
    counted = frozenset(mark for mark, level in levels.items() if level >= least)
    note = f"The cells hold skill levels, from the lowest: {listing(names, 8)}. "
    note += f"A worker can do a task at level {threshold} or above."
    if "threshold" not in reading.overrides and (higher := _thresholds(levels, spellings)[1:]):
        note += f" To ask for more, {higher[0].how_to_give()}."
        reading.offers += higher
    reading.note(note)
    return counted


def _note_marks(
    grid: Grid, marks: frozenset[str], yes: frozenset[str], reading: Reading, *, has_levels: bool
) -> None:
    no = marks - yes - {""}
    if marks - {"0", "1", ""} or "yes" in reading.overrides:
        blank = ["a blank"] if "" in marks else []
        meanings = [
            f"{listing(group)} as {meaning}"
            for group, meaning in ((sorted(marks & yes), "yes"), (sorted(no) + blank, "no"))
            if group
        ]
        reading.note(f"The marks are read as follows: {'; '.join(meanings) or 'by their levels'}.")
    if (no & NO or has_levels) and "" in marks:
        blanks = np.argwhere(~grid.filled)
        reading.note(
            f"{count(len(blanks), 'cell is', 'cells are')} empty, first at {grid.place(*blanks[0])}, and "
            "read as no."
        )
