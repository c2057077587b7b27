"""The further tables: weights, limits, requirements and capacities, matched to an instance by label."""

from collections.abc import Sequence

import numpy as np

from ..errors import InputError
from ..limits import check_size
from ..location.instance import NEUTRAL
from ..wording import count, listing
from . import headings
from .assembly import numbered
from .decimals import amounts
from .grid import Grid
from .overrides import labels_name, sides
from .reading import Parts, Reading, shown


def read_further(name: str, grid: Grid, parts: Parts, reading: Reading) -> None:
    """Put the table `name` into `parts`."""
    if name == "capacity":
        rows, values = _column(grid, parts["workers"], "worker", headings.CAPACITY, reading)
        if missing := sorted(set(range(len(parts["workers"]))) - set(rows)):
            raise InputError(
                f"No capacity is given for {listing(parts['workers'][at] for at in missing)}. Add a row for each."
            )
        parts[name] = capacities(values[np.argsort(rows), :], len(parts["tasks"]), reading)
    elif name == "requirements":
        parts[name] = _requirements(grid, parts["network"].vertices, reading)
    else:
        _location_table(name, grid, parts, reading)


def capacities(column: Grid, tasks: int, reading: Reading) -> np.ndarray:
    values = _whole(column, reading, "no limit")
    _tell_gaps(column, np.isnan(values)[:, None], "no limit", reading)
    return np.where(np.isnan(values), tasks, values)


def _whole(column: Grid, reading: Reading, gaps: str) -> np.ndarray:
    values = amounts(column, reading, gaps=gaps)
    column.refuse(values % 1 > 0, "Use a whole number.")
    return values[:, 0]


def _tell_gaps(grid: Grid, gaps: np.ndarray, meaning: str, reading: Reading) -> None:
    if gaps.any():
        place = grid.place(*np.argwhere(gaps)[0])
        reading.note(
            f"{count(int(gaps.sum()), 'cell has', 'cells have')} no number, first at {place}: read as {meaning}."
        )


def _known(labels: list[str], names: Sequence[str]) -> int:
    """Count the distinct names among the labels."""
    return len(set(headings.positions(labels, names)) - {-1})


def _matched(labels: Grid, names: Sequence[str], what: str) -> list[int]:
    found = headings.positions(labels.labels(what), names)
    times = np.bincount(np.array(found, dtype=int) + 1)
    unknown = (np.array(found) < 0).reshape(labels.codes.shape)
    labels.refuse(unknown, f"That is no {what} of the instance, which has {listing(names)}. Mend the name.")
    labels.refuse(
        (times[np.array(found, dtype=int) + 1] > 1).reshape(labels.codes.shape),
        f"That {what} is given twice.",
    )
    return found


def _in_order(amount: int, names: Sequence[str], what: str, reading: Reading) -> list[int]:
    if amount != len(names):
        raise InputError(
            f"The table has no {what} labels and {amount} entries, but the instance has {len(names)}: "
            f"{listing(names)}. Label the entries, or start from the template."
        )
    reading.note(f"The table has no {what} labels, so it is taken in the instance's order: {listing(names)}.")
    return list(range(amount))


def _column(
    grid: Grid, names: Sequence[str], what: str, titles: Sequence[str], reading: Reading
) -> tuple[list[int], Grid]:
    """Return whose each value is, and the values as one column."""
    if "labels" not in reading.overrides and grid.height <= 2 and grid.width > 1:
        across = _known(grid.row(0), names) if grid.height == 2 else 0
        if (
            across > max(1, _known(grid.column(0), names))
            or (grid.height == 1 and not grid.textual[0, 0])
            or (grid.height == 1 and grid.width > 2)
        ):
            grid = grid.transposed()
    labels = max(range(max(grid.width - 1, 1)), key=lambda at: _known(grid.column(at), names))
    stranger = not _known([grid.word(0, labels)], names) and not grid.numeric[0].any()
    header, side = sides(
        reading.choose(
            "labels",
            labels_name(
                stranger or (grid.width > 1 and bool(grid.textual[0, -1]) and not _known(grid.row(0), names)),
                grid.width > 1,
            ),
        )
    )
    body = grid[int(header) :, :]
    if not side:
        return _in_order(body.height, names, what, reading), body[:, -1:]
    others = [at for at in range(grid.width) if at != labels]
    titled = headings.find([grid.word(0, at) for at in others], titles, loosely=True) if header else None
    numeric = [at for at in others if not body.text_columns()[at]] or others
    if titled is None and len(numeric) != 1:
        raise InputError(
            f"The table has {len(numeric)} columns of values. Keep one, or head it “{titles[0]}”."
        )
    return _matched(body[:, [labels]], names, what), body[
        :, [numeric[0] if titled is None else others[titled]]
    ]


def _requirements(grid: Grid, vertices: Sequence[str], reading: Reading) -> dict[str, int]:
    if min(grid.height, grid.width) == 1 and "labels" not in reading.overrides:
        line = grid if grid.width == 1 else grid.transposed()
        line = line[int(line.textual[0, 0] and not _known(line.row(0), vertices)) :, :]
        if (
            not line.numeric.any()
            or line.height != len(vertices)
            and _known(line.column(0), vertices) == line.height
        ):
            reading.note("The table only lists vertices, so each is a terminal with r = 1.")
            return {vertices[at]: 1 for at in _matched(line, vertices, "vertex")}
    rows, column = _column(grid, vertices, "vertex", headings.REQUIREMENT, reading)
    column.refuse(np.isin(column.codes, _infinite(column)), "Use a whole number of paths.")
    values = _whole(column, reading, "no terminal").tolist()
    return {vertices[at]: int(value) for at, value in zip(rows, values, strict=True) if value == value}


def _infinite(grid: Grid) -> list[int]:
    return [
        code
        for code, word in enumerate(grid.words)
        if word.lower().lstrip("+") in ("inf", "infinity", "∞", "unlimited")
    ]


def _location_table(name: str, grid: Grid, parts: Parts, reading: Reading) -> None:
    mutual = name.startswith("facility")
    known = parts.get("facilities", ())
    names, what = (known, "facility") if mutual else (parts["network"].vertices, "vertex")
    if not mutual and "labels" not in reading.overrides and _vertices_across(grid, names):
        grid = grid.transposed()
    if (
        grid.width > 1
        and grid.filled[0, 0]
        and not grid.filled[0, -1]
        and grid.textual[0, :-1].all()
        and (not known or _known(grid.row(0)[:1], known))
        and grid.height > 1
        and grid[1:, :1].textual.all()
    ):
        grid = grid.with_corner()
    header, side = sides(reading.choose("labels", _guess_labels(grid, names, known, mutual)))
    body = grid[int(header) :, int(side) :]
    if not body.width:
        raise InputError(
            "The table has no column of values. Add one for each facility, or start from the template."
        )
    if header and body.height:
        stray = body.filled & ~grid.filled[:1, int(side) :]
        body.refuse(stray, "Its column has no label. Add one, or put numbers with a decimal comma in quotes.")
    columns = _facilities(
        name,
        grid[:1, int(side) :] if header else None,
        body.width,
        parts,
        reading,
        grid[int(header) :, :1] if mutual and side else None,
    )
    names = parts["facilities"] if mutual else names
    rows = (
        _matched(grid[int(header) :, :1], names, what)
        if side
        else _in_order(body.height, names, what, reading)
    )
    if mutual and side and not header:
        columns = rows
    check_size("table cells", len(names) * len(parts["facilities"]))
    limits = name.endswith("limits")
    meaning = "no limit" if limits else "the weight 0"
    if not limits:
        body.refuse(np.isin(body.codes, _infinite(body)), "A weight must be finite.")
    table = np.full((len(names), len(parts["facilities"])), np.nan)
    table[np.ix_(rows, columns)] = values = amounts(body, reading, gaps=meaning)
    if mutual:
        table = _mirrored(table, body, rows, columns, limits)
    elif not limits:
        _tell_gaps(body, np.isnan(values), meaning, reading)
    if not mutual and len(rows) < len(names):
        absent = sorted(set(range(len(names))) - set(rows))
        reading.note(f"There is no row for {listing(names[at] for at in absent)}: read as {meaning}.")
    parts[name] = np.where(np.isnan(table), NEUTRAL[name], table)


def _vertices_across(grid: Grid, vertices: Sequence[str]) -> bool:
    across, down = _known(grid.row(0), vertices), _known(grid.column(0), vertices)
    named = grid.textual[0, 1:].any() or grid[1:, :1].textual.any()
    if named or not grid.numeric[0, 0]:
        return across > max(down, 1) and 2 * across >= grid.width
    return grid.width == len(vertices) != grid.height


def _guess_labels(grid: Grid, names: Sequence[str], facilities: Sequence[str], mutual: bool) -> str:
    below = grid[min(1, grid.height - 1) :, :1]
    corner_is_facility = _known(grid.row(0)[:1], facilities) > 0
    side = grid.width > 1 and (
        bool(below.text_columns()[0])
        or (
            _known(grid.column(0), names) >= max(below.height, 2)
            and (not grid.numeric[0, 0] or not facilities or grid.width == len(facilities) + 1)
            and not (corner_is_facility and not mutual)
        )
        or (not grid.filled[0, 0] and grid.textual[0, 1:].all())
    )
    first = grid[:1, int(side) :]
    stranger = (
        side
        and not _known(grid.row(0)[:1], names)
        and grid.height > 1
        and bool(names or not grid.filled[0, 0])
    )
    numbered_header = stranger and (
        not grid.filled[0, 0]
        or first.filled.all()
        and (grid.height > len(names) or headings.plain(grid.word(0, 0)) in ("vertex", "facility", "node"))
    )
    return labels_name(
        bool(
            first.textual.sum() > first.numeric.sum() or (stranger and first.textual.any()) or numbered_header
        ),
        side,
    )


def _facilities(
    name: str, labels: Grid | None, amount: int, parts: Parts, reading: Reading, down: Grid | None
) -> list[int]:
    """Return each column's facility. The first table, and any vertex_weights, says which there are."""
    known = parts.get("facilities", ())
    source = labels if labels is not None else down
    given = source.labels("facility") if source is not None else None
    same = len(known) == amount if given is None else len(known) == len(given) == _known(given, known)
    if not known or (name == "vertex_weights" and not same):
        new = tuple(given or numbered("F", amount, "facilities"))
        if lost := [
            key
            for key in NEUTRAL
            if key != name and (np.asarray(parts.pop(key, NEUTRAL[key])) != NEUTRAL[key]).any()
        ]:
            reading.note(
                f"The table names other facilities than the instance had, so its {listing(lost)} no longer apply."
            )
        parts["facilities"] = new
        return list(range(len(new)))
    return (
        _in_order(amount, known, "facility", reading)
        if source is None
        else _matched(source, known, "facility")
    )


def _mirrored(table: np.ndarray, body: Grid, rows: list[int], columns: list[int], limits: bool) -> np.ndarray:
    """Fill each pair from the side that has it."""
    if not limits and not (np.triu(table, 1) > 0).any() or not limits and not (np.tril(table, -1) > 0).any():
        return np.fmax(table, table.T)
    unequal = (table != table.T) & ~np.isnan(table + table.T)
    for j, k in np.argwhere(unequal)[:1].tolist():
        place, mirror = (body.place(rows.index(u), columns.index(v)) for u, v in ((j, k), (k, j)))
        raise InputError(
            f"The cell at {place} is {table[j, k]:g}, but the same pair at {mirror} is {table[k, j]:g}. Make them equal."
        )
    return np.fmax(table, table.T)
