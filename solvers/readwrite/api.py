"""The entry points, `read` and `understand`, which take a file through every stage of the reader."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Literal, Unpack, overload

from boundwalk.solvers.assignment.files import AssignmentKeywords
from boundwalk.solvers.assignment.instance import AssignmentInstance
from boundwalk.solvers.center.files import CenterKeywords
from boundwalk.solvers.center.instance import CenterInstance
from boundwalk.solvers.design.files import DesignKeywords
from boundwalk.solvers.design.instance import DesignInstance
from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.instance import Instance
from boundwalk.solvers.location.goal import LocationKeywords
from boundwalk.solvers.location.instance import LocationInstance
from boundwalk.solvers.readwrite.build_instance import build_instance, check_suits_problem
from boundwalk.solvers.readwrite.files import all_files
from boundwalk.solvers.readwrite.goal import Goal
from boundwalk.solvers.readwrite.largest_part import choose_part
from boundwalk.solvers.readwrite.main_file import read_main_file
from boundwalk.solvers.readwrite.overrides import OverrideKeywords, Overrides, validate_overrides
from boundwalk.solvers.readwrite.parts import Parts, parts_of
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.source import Source
from boundwalk.solvers.readwrite.tables.extra.remedies import SHARED_OVERRIDES, about_table, refusal_of_table
from boundwalk.solvers.registry import PROBLEMS, files_of
from boundwalk.solvers.wording import listing, quote


class ReadKeywords(OverrideKeywords, LocationKeywords, DesignKeywords, AssignmentKeywords, CenterKeywords):
    """The keywords of `read` and `understand`, for a type checker."""


class _TableNames(Mapping[str, tuple[str, ...]]):
    """The names of each problem's extra tables. It asks the registry, to which a problem can be added."""

    def __getitem__(self, problem: str) -> tuple[str, ...]:
        if problem not in PROBLEMS:
            raise KeyError(problem)
        return tuple(files_of(problem).tables)

    def __iter__(self) -> Iterator[str]:
        return iter(PROBLEMS)

    def __len__(self) -> int:
        return len(PROBLEMS)

    def __repr__(self) -> str:
        return repr(dict(self))


TABLES: Mapping[str, tuple[str, ...]] = _TableNames()


@overload
def read(
    source: Source,
    problem: Literal["location"],
    tables: Mapping[str, Source] | None = ...,
    **overrides: Unpack[ReadKeywords],
) -> LocationInstance: ...
@overload
def read(
    source: Source,
    problem: Literal["design"],
    tables: Mapping[str, Source] | None = ...,
    **overrides: Unpack[ReadKeywords],
) -> DesignInstance: ...
@overload
def read(
    source: Source,
    problem: Literal["assignment"],
    tables: Mapping[str, Source] | None = ...,
    **overrides: Unpack[ReadKeywords],
) -> AssignmentInstance: ...
@overload
def read(
    source: Source,
    problem: Literal["center"],
    tables: Mapping[str, Source] | None = ...,
    **overrides: Unpack[ReadKeywords],
) -> CenterInstance: ...
@overload
def read(
    source: Source,
    problem: str,
    tables: Mapping[str, Source] | None = ...,
    **overrides: Unpack[ReadKeywords],
) -> Instance: ...
def read(
    source: Source,
    problem: str,
    tables: Mapping[str, Source] | None = None,
    **overrides: Unpack[ReadKeywords],
) -> Instance:
    """Read an instance from a file of any supported format, which is recognised from its content.

    Args:
        source: The file's path, or an `Upload`; or a pandas DataFrame, a NumPy array or a NetworkX graph.
        problem: "location", "design", "assignment", "center", or one that you have registered.
        tables: Extra tables by name, such as "requirements", as files or as pandas or NumPy objects.
            `TABLES` has each problem's names.
        **overrides: What to solve in place of what the files say, such as `terminals` or `facilities`; and
            replacements for the reader's guesses, such as `kind` or `first_row`, which are guessed if they
            are None or "auto". `OVERRIDES` explains each of the latter. Both sorts are listed in
            docs/formats.md, and as flags by `boundwalk solve --help`.

    Returns:
        The instance. Its `notes` report each default and each doubtful guess.

    Raises:
        InputError: If an argument is invalid, or a file is unreadable, faulty, ambiguous or too large.

    Example:
        >>> tables = {"requirements": "sample_instances/design/campus-requirements.csv"}
        >>> campus = read("sample_instances/design/campus-cables.csv", "design", tables, kind="edges")
        >>> "Library" in campus.network.vertices
        True
    """
    reading = understand(source, problem, tables, **overrides)
    if reading.instance is None:
        raise reading.error or AssertionError
    return reading.instance


def understand(
    source: Source | Instance,
    problem: str,
    tables: Mapping[str, Source] | None = None,
    **overrides: Unpack[ReadKeywords],
) -> Reading:
    """Read a file as `read` does, but return a report on how it was read, even if reading fails.

    Args:
        source: Anything that `read` takes, or an instance to which to add the extra tables.
        problem: The problem's name, as for `read`.
        tables: Files of extra tables by name.
        **overrides: What to solve, and replacements for the reader's guesses, as for `read`.

    Returns:
        A `Reading` with either an `instance` or an `error`. Bad input raises nothing.

    Example:
        >>> reading = understand("sample_instances/design/campus-cables.csv", "design")
        >>> reading.guesses["kind"], reading.error
        ('edges', None)
    """
    reading = Reading(problem)
    try:
        goal, others = _split_keywords(overrides, problem)
        reading.overrides = validate_overrides(others)
        parts = read_parts(source, tables or {}, reading)
    except InputError as error:
        reading.error = error
        return reading
    return complete(parts, goal, reading)


def _split_keywords(given: Mapping[str, object], problem: str) -> tuple[Goal, dict[str, object]]:
    """Return the keywords that say what to solve, and the others. None counts as not set."""
    taken = files_of(problem).keywords
    of_any_problem = {name for files in all_files() for name in files.keywords}
    goal = {name: value for name, value in given.items() if name in of_any_problem and value is not None}
    for name in goal:
        if name not in taken:
            raise InputError(
                f"The {problem} problem has no use for {name}. Leave it out; it takes {listing(taken)}."
            )
    return goal, {name: value for name, value in given.items() if name not in of_any_problem}


def read_parts(source: Source | Instance, tables: Mapping[str, Source], reading: Reading) -> Parts:
    """Return what the files hold. This is the slow half of `understand`."""
    parts = parts_of(source) if isinstance(source, Instance) else read_main_file(source, reading)
    check_suits_problem(parts, reading)
    names = _in_reading_order(tables, reading.problem)
    for name in names:
        try:
            _add_extra_table(name, tables[name], parts, reading)
        except InputError as error:
            others = {other: tables[other] for other in names if other != name}
            raise refusal_of_table(name, error, partial(_is_harmless, source, others, reading)) from None
    choose_part(parts, reading)
    return parts


def complete(parts: Parts, goal: Goal, reading: Reading) -> Reading:
    """Return a copy of the reading with its instance or error. The same parts can serve another goal."""
    reading = replace(reading, notes=list(reading.notes), offers=list(reading.offers))
    parts = parts.copy()
    try:
        if goal:
            files_of(reading.problem).apply_goal(parts, goal, reading)
        reading.instance = build_instance(parts, reading)
    except InputError as error:
        reading.error = error
    return reading


def _in_reading_order(tables: Mapping[str, Source], problem: str) -> list[str]:
    """Check the tables' names, and put them in the problem's order, since one may build on another."""
    for name in tables:
        if name not in TABLES[problem]:
            remedy = f"Use {listing(TABLES[problem], last='or')}." if TABLES[problem] else "Leave it out."
            raise InputError(f"The {problem} problem has no table {quote(name)}. {remedy}")
    return [name for name in TABLES[problem] if name in tables]


def _add_extra_table(name: str, source: Source, parts: Parts, main: Reading) -> None:
    """Read one extra table into `parts`, and copy its notes to the main file's reading."""
    reading = Reading(main.problem, hints=main.overrides | {"sheet": name})
    try:
        files_of(main.problem).tables[name].read(source, parts, reading)
    finally:
        main.preview = main.preview or reading.preview
        for key, guess in reading.guesses.items():
            if key in SHARED_OVERRIDES:
                main.guesses.setdefault(key, guess)
    for note in reading.notes:
        main.note(about_table(name, note))


def _is_harmless(
    source: Source | Instance, tables: Mapping[str, Source], main: Reading, answer: Overrides
) -> bool:
    """Whether the main file and these tables are read the same with the answer as without it."""

    def outcomes(overrides: Overrides) -> list[object]:
        """Return the instance after each file, as far as reading succeeds."""
        reading = Reading(main.problem, overrides)
        found: list[object] = []
        with suppress(InputError):
            parts = parts_of(source) if isinstance(source, Instance) else read_main_file(source, reading)
            found.append(build_instance(parts, reading).to_dict())
            for name, table in tables.items():
                _add_extra_table(name, table, parts, reading)
                found.append(build_instance(parts, reading).to_dict())
        return found

    without = outcomes(main.overrides)
    return outcomes(main.overrides | answer)[: len(without)] == without
