"""Reads OR-Library's p-median networks, and its two layouts of set cover."""

from collections.abc import Iterator
from itertools import islice

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.limits import check_size
from boundwalk.solvers.readwrite.benchmarks import tokens
from boundwalk.solvers.readwrite.build_instance import numbered_names
from boundwalk.solvers.readwrite.build_network import build_network
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.report import Reading


def is_pmed(text: str) -> bool:
    """Whether the first line is "n m p" (vertices, edges, medians), rather than an edge or a matrix row."""
    lines = (words for _, words in tokens.lines(text))
    head = next(lines, [])
    if len(head) != 3 or not all(word.isdecimal() and len(word) < 19 for word in head):
        return False
    size, edges, medians = map(int, head)
    found = 0
    for words in lines:
        if not all(word.isdecimal() and len(word) < 19 and 1 <= int(word) <= size for word in words[:2]):
            return False
        found += 1
    # Recognise a truncated file too, if m is too large to be the number of a vertex.
    return 1 <= medians <= size and (found == edges or edges > 1.5 * size > 15)


def read_pmed(text: str, reading: Reading) -> Parts:
    lines = tokens.lines(text)
    head = next(lines, (1, []))
    size, edges, medians = (tokens.whole_number(word, head[0]) for word in tokens.fields(head, 3, "n m p"))
    names = numbered_names("", size, "vertices")
    check_size("edges", edges)
    ends, weights = [], []
    for line in lines:
        line_number, (u, v, length) = line[0], tokens.fields(line, 3, "u v length")
        ends.append((tokens.index(u, size, line_number), tokens.index(v, size, line_number)))
        weights.append(tokens.real_number(length, line_number))
    tokens.check_count("edges", edges, len(ends))
    use = "the number of sites to open" if reading.takes.trips else "not used"
    reading.note(f"The first line is read as OR-Library's “n m p”. Its p = {medians} is {use}.")
    # OR-Library says that the last length of a pair counts, and its published optima rely on that.
    network = build_network(names, np.array(ends), np.array(weights), reading, default_repeats="last")
    return {"network": network, "p": medians} if reading.takes.trips else {"network": network}


def is_set_cover(text: str) -> bool:
    """Whether two counts are followed by whole numbers that are not a matrix of 0s and 1s."""
    head, *rest = [words for _, words in islice(tokens.lines(text), 3000)] or [[]]
    if len(head) != 2 or not all(word.isdecimal() for words in (head, *rest) for word in words):
        return False
    values = {word for words in rest or [head] for word in words}
    return "0" not in values and values != {"1"}


def read_set_cover(text: str, reading: Reading) -> Parts:
    head, *rest = list(tokens.lines(text)) or [(1, [])]
    first, second = (tokens.whole_number(word, head[0]) for word in tokens.fields(head, 2, "rows columns"))
    triples = len(rest) == second and all(len(words) == 3 for _, words in rest)
    height, width = (first, second) if triples else (second, first)
    workers, tasks = numbered_names("W", height, "workers"), numbered_names("T", width, "tasks")
    check_size("table cells", height * width)
    can_do = np.zeros((height, width), dtype=bool)
    if triples:
        for task, (line_number, words) in enumerate(rest):
            can_do[[tokens.index(word, height, line_number) for word in words], task] = True
        reading.note("Each triple is a task, and its three numbers are the workers who can do it.")
    else:
        _read_scp_layout(can_do, ((word, line_number) for line_number, words in rest for word in words))
        reading.note(
            "Each column is a worker and each row a task. The costs are ignored: every worker counts 1."
        )
    return {"workers": workers, "tasks": tasks, "can_do": can_do}


def _read_scp_layout(can_do: np.ndarray, stream: Iterator[tuple[str, int]]) -> None:
    """Fill `can_do` from (word, line number) pairs.

    First comes each column's cost. Then, for each row, comes the number of columns that cover it,
    followed by those columns.
    """

    def take(amount: int, what: str) -> list[tuple[str, int]]:
        if len(taken := list(islice(stream, amount))) < amount:
            raise InputError(f"The set cover file ends within {what}. Check that it is complete.")
        return taken

    height, width = can_do.shape
    take(height, "its costs")
    for task in range(width):
        row = f"row {task + 1} of {width}"
        amount = tokens.whole_number(*take(1, row)[0])
        can_do[[tokens.index(word, height, line_number) for word, line_number in take(amount, row)], task] = (
            True
        )
    for _, line_number in stream:
        raise InputError(
            f"Line {line_number} goes on after the {width} rows declared. Correct the first line's counts."
        )
