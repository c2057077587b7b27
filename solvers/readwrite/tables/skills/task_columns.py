"""Proposes which columns of a skills matrix are tasks, and which hold other facts about the workers.

A column is left out only if its cells could not be read as the tasks' marks, or its heading and its cells
agree that it is no task. A task's column may hold unknown marks: reading the marks asks about those.
"""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from boundwalk.solvers.readwrite import headings
from boundwalk.solvers.readwrite.cells.cell_types import MARKS, is_error_value, normalise_mark
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.tables.skills.levels import TOP_OF_USUAL_SCALE, number_in, rank_of_word
from boundwalk.solvers.readwrite.tables.skills.marks import chosen_yes, is_skill_word, means_no
from boundwalk.solvers.readwrite.tables.skills.roles import Table

Verdict = Literal["task", "doubtful", "other"]
_LONGEST_CODE = 3
_TOP_OF_PERCENTAGES = 100


@dataclass(frozen=True, eq=False)
class Column:
    """A column's normalised heading, and how often each normalised text occurs in it, without blanks."""

    index: int
    heading: str
    counts: Counter[str]
    is_full: bool
    is_serial: bool

    @cached_property
    def positive(self) -> frozenset[str]:
        """The texts that may mean yes."""
        return frozenset(mark for mark in self.counts if not means_no(mark))

    @cached_property
    def unknown(self) -> frozenset[str]:
        return frozenset(mark for mark in self.counts if not is_skill_word(mark))

    @cached_property
    def style(self) -> Literal["marks", "words", "numbers", "text"]:
        if not self.unknown:
            return "marks" if self.positive <= MARKS else "words"
        return "text" if any(math.isnan(number_in(mark)) for mark in self.unknown) else "numbers"

    @cached_property
    def top(self) -> float:
        return max(map(number_in, self.unknown))

    @property
    def has_gaps(self) -> bool:
        """Whether some cell is blank or says no, as in most columns of a task."""
        return not self.is_full or len(self.positive) < len(self.counts)

    @property
    def is_mostly_unknown(self) -> bool:
        return 2 * sum(self.counts[mark] for mark in self.unknown) > self.counts.total()

    @property
    def has_repeats(self) -> bool:
        return len(self.counts) < self.counts.total()

    @property
    def has_short_codes(self) -> bool:
        return all(len(mark) <= _LONGEST_CODE for mark in self.unknown)

    @property
    def is_attribute(self) -> bool:
        """Whether the heading names a fact about a worker, such as an age or a team."""
        return self.heading in headings.WORKER_ATTRIBUTE

    @property
    def is_contact(self) -> bool:
        """Whether the heading is Phone or Email, which in an office may well be tasks."""
        return self.heading in ("phone", "email")

    @property
    def is_remark(self) -> bool:
        return self.heading in headings.REMARK and not self.is_contact

    @property
    def is_bookkeeping(self) -> bool:
        """Whether the column holds totals or identifiers."""
        is_identifier = self.heading in headings.IDENTIFIER and self.is_full and not self.has_repeats
        return (self.heading in headings.TOTAL and self.style != "marks") or (
            is_identifier and bool(self.unknown)
        )


def describe(table: Table, index: int) -> Column:
    codes, amounts = np.unique(table.body.codes[:, index], return_counts=True)
    counts: Counter[str] = Counter()
    for code, amount in zip(codes.tolist(), amounts.tolist(), strict=True):
        counts[normalise_mark(table.body.texts[code])] += amount
    is_full = not counts.pop("", 0)
    is_serial = len(counts) == table.body.height > 2 and bool(
        (np.diff([number_in(text) for text in table.body.column(index)]) == 1).all()
    )
    title = table.title(index)
    return Column(
        index, "no" if title in ("#", "№") else headings.normalise(title), counts, is_full, is_serial
    )


def judge_columns(
    table: Table, candidates: list[int], names: Iterable[str], reading: Reading
) -> dict[int, Verdict]:
    """Return a verdict on each candidate column. `names` are the workers' names."""
    columns = [describe(table, index) for index in candidates]
    judge = _Judge(table, columns, frozenset(map(normalise_mark, names)), reading)
    return {column.index: judge.verdict(column) for column in columns}


class _Judge:
    """Compares each column with the way in which the table's other columns are filled in."""

    def __init__(self, table: Table, columns: list[Column], names: frozenset[str], reading: Reading) -> None:
        self.table, self.names = table, names
        self.own_yes = chosen_yes(reading) - MARKS
        self.has_threshold = "threshold" in reading.overrides
        plain = [
            column
            for column in columns
            if column.positive
            and not (column.is_attribute or column.is_bookkeeping or column.heading in headings.TOTAL)
        ]
        self.marked = [column for column in plain if column.style == "marks"]
        self.worded = [column for column in plain if column.style == "words"]
        numeric = [column for column in plain if column.style == "numbers" and not column.is_serial]
        self.small = [column for column in numeric if column.top <= TOP_OF_USUAL_SCALE]
        large = [column for column in numeric if TOP_OF_USUAL_SCALE < column.top <= _TOP_OF_PERCENTAGES]
        texts = [column for column in plain if column.style == "text" and not column.is_remark]
        self.columns_with_text = Counter(mark for column in texts for mark in column.unknown - names)
        self.coded = [column for column in texts if self._shares_codes(column)]
        known = [*self.marked, *self.worded]
        self.columns_with_mark = Counter(mark for column in known for mark in column.counts)
        self.marks_in_codes = {mark for column in self.coded for mark in column.counts}
        self.span = range(min((c.index for c in known), default=0), max((c.index for c in known), default=0))
        self.uses_blanks = not known or any(not column.is_full for column in known)
        ones = sum(column.positive == {"1"} for column in self.marked)
        valued = len(known) + len(self.small)
        self.is_coded = len(self.coded) >= max(valued, 2) or not (valued or large)
        self.is_numeric = not self.is_coded and (
            ones == len(known) or ones + len(self.small) + len(large) > len(known) - ones
        )
        self.has_wide_scale = len(large) >= 2 * valued
        self.has_levels = self.is_numeric and (
            self.has_threshold or not ones or any(column.has_gaps for column in self.small)
        )

    def verdict(self, column: Column) -> Verdict:
        if column.is_bookkeeping:
            return "other"
        if column.style == "marks":
            return self._of_marks(column)
        if column.style == "words":
            return self._of_words(column)
        return self._of_numbers(column) if column.style == "numbers" else self._of_text(column)

    def _shares_codes(self, column: Column) -> bool:
        return any(self.columns_with_text[mark] > 1 for mark in column.unknown)

    def _shares(self, column: Column, marks: Iterable[str]) -> bool:
        """Whether another column that looks like a task has one of these marks of the column."""
        own = column.style in ("marks", "words") and bool(column.positive)
        own = own and not column.is_attribute and column.heading not in headings.TOTAL
        return any(
            self.columns_with_mark[mark] > own
            or (self.is_coded and mark in self.marks_in_codes)
            or (self.is_numeric and mark in ("0", "1"))
            for mark in marks
        )

    def _of_marks(self, column: Column) -> Verdict:
        fits = self._shares(column, column.counts)
        if column.heading in headings.TOTAL:
            return "other" if not column.positive or self._is_total(column) else "doubtful"
        if column.is_attribute or column.heading in ("id", "no", "nr", "index"):
            is_alone = not (self.marked or self.worded or self.small or self.coded)
            fits = self._shares(column, column.positive) or (is_alone and bool(column.positive))
            return "doubtful" if fits else "other"
        if column.heading in headings.REMARK and not column.positive:
            return "doubtful" if fits or column.index in self.span else "other"
        if fits or not column.positive:
            return "task"
        # It holds only marks, but perhaps of another style: yes and no, beside tasks with 1 and 0.
        others = len(self.marked) - 1 + len(self.worded)
        is_odd = (column.is_full and others > 1) or self.is_coded or (self.is_numeric and bool(self.small))
        return "doubtful" if is_odd or (column.is_remark and others) else "task"

    def _is_total(self, column: Column) -> bool:
        """Whether a column of 0s and 1s counts the marks in the other columns."""
        body = self.table.body
        ticks = np.zeros(body.height)
        for other in (*self.marked, *self.worded, *self.small):
            ticks += [not means_no(normalise_mark(text)) for text in body.column(other.index)]
        return [number_in(text or "0") for text in body.column(column.index)] == ticks.tolist()

    def _of_words(self, column: Column) -> Verdict:
        is_usual = len(self.worded) > len(self.marked) + len(self.small) + len(self.coded)
        if column.is_attribute:
            return "doubtful" if is_usual or not (self.marked or self.small or self.coded) else "other"
        if column.is_remark and not is_usual:
            return "other"
        return "task" if is_usual or (column.has_gaps and self.uses_blanks) else "doubtful"

    def _of_numbers(self, column: Column) -> Verdict:
        is_small = column.top <= TOP_OF_USUAL_SCALE
        is_inside = column.index in self.span
        if column.is_serial:
            may_be_levels = is_small and self.is_numeric and (self.small or not self.marked or is_inside)
            return "doubtful" if may_be_levels and len(column.counts) <= 5 else "other"
        if not column.is_mostly_unknown and not column.is_attribute and (column.has_gaps or is_inside):
            return "task"
        if not self.is_numeric:
            if column.is_attribute or not is_small:
                return "other"
            return "doubtful" if column.has_gaps or is_inside else "other"
        if not is_small and not (self.has_wide_scale and column.top <= _TOP_OF_PERCENTAGES):
            may_be_task = column.top <= _TOP_OF_PERCENTAGES and (is_inside or "0" in column.counts)
            return "doubtful" if may_be_task and not column.is_attribute else "other"
        if column.is_attribute:
            return "doubtful" if self.has_levels and (self.small or not self.marked) else "other"
        if may_be_capacity(self.table.title(column.index)):
            return "doubtful"
        if self.has_levels or is_inside or not is_small:
            return "task"
        return "other" if len(self.small) == 1 and len(self.marked) > 1 else "doubtful"

    def _of_text(self, column: Column) -> Verdict:
        has_ticks = self._shares(column, column.positive - column.unknown) or any(
            rank_of_word(mark) and self.worded for mark in column.positive
        )
        if (
            column.is_attribute
            or column.is_remark
            or column.heading
            in (
                *headings.WORKER,
                *headings.IDENTIFIER,
            )
        ):
            is_like_tasks = (has_ticks and not column.is_mostly_unknown) or (
                self.is_coded and any(self.columns_with_text[mark] for mark in column.unknown)
            )
            return "doubtful" if is_like_tasks else "other"
        is_named = bool(column.unknown & self.own_yes) and not self.is_coded
        if has_ticks or is_named or any(map(is_error_value, column.unknown)):
            return "task"
        if column.unknown <= self.names:
            return "other"
        if self._shares_codes(column) and (self.is_coded or column.has_short_codes):
            return "task"
        if self.is_coded:
            is_prose = column.is_full and not column.has_repeats and not column.has_short_codes
            return "task" if not self.coded and not is_prose else "other" if is_prose else "doubtful"
        if self._shares(column, column.counts.keys() - column.unknown):
            return "task" if not column.is_mostly_unknown or column.has_short_codes else "other"
        if column.is_full:
            return "other"
        is_like_marks = self.uses_blanks and (column.has_short_codes or column.has_repeats)
        return "task" if is_like_marks or column.index in self.span else "other"


def may_be_capacity(title: str) -> bool:
    return headings.find([title], headings.POSSIBLE_CAPACITY, loosely=True) is not None
