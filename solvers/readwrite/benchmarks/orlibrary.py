"""OR-Library's p-median networks, and its two layouts of set cover."""

from collections.abc import Iterator
from itertools import islice

import numpy as np

from ...errors import InputError
from ...limits import check_size
from ..build_instance import numbered
from ..build_network import link
from ..report import Parts, Reading
from . import tokens


def is_pmed(text: str) -> bool:
    """Whether the first line is "n m p" rather than an edge or a row of a matrix."""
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
    # A file that was cut short is still told by an m that could be no vertex.
    return 1 <= medians <= size and (found == edges or edges > 1.5 * size > 15)


def read_pmed(text: str, reading: Reading) -> Parts:
    lines = tokens.lines(text)
    head = next(lines, (1, []))
    size, edges, medians = (tokens.whole(word, head[0]) for word in tokens.fields(head, 3, "n m p"))
    names = numbered("", size, "vertices")
    check_size("edges", edges)
    ends, weights = [], []
    for line in lines:
        at, (u, v, length) = line[0], tokens.fields(line, 3, "u v length")
        ends.append((tokens.index(u, size, at), tokens.index(v, size, at)))
        weights.append(tokens.real(length, at))
    tokens.check_count("edges", edges, len(ends))
    reading.note(f"The first line is read as OR-Library's “n m p”. Its p = {medians} is for another problem.")
    return {"network": link(names, np.array(ends), np.array(weights), reading)}


def is_set_cover(text: str) -> bool:
    """Whether two counts are followed by whole numbers that are not a matrix of 0s and 1s."""
    head, *rest = [words for _, words in islice(tokens.lines(text), 3000)] or [[]]
    if len(head) != 2 or not all(word.isdecimal() for words in (head, *rest) for word in words):
        return False
    values = {word for words in rest or [head] for word in words}
    return "0" not in values and values != {"1"}


def read_set_cover(text: str, reading: Reading) -> Parts:
    head, *rest = list(tokens.lines(text)) or [(1, [])]
    first, second = (tokens.whole(word, head[0]) for word in tokens.fields(head, 2, "rows columns"))
    triples = len(rest) == second and all(len(words) == 3 for _, words in rest)
    height, width = (first, second) if triples else (second, first)
    workers, tasks = numbered("W", height, "workers"), numbered("T", width, "tasks")
    check_size("table cells", height * width)
    can_do = np.zeros((height, width), dtype=bool)
    if triples:
        for task, (at, words) in enumerate(rest):
            can_do[[tokens.index(word, height, at) for word in words], task] = True
        reading.note("Each triple is a task, and its three numbers are the workers who can do it.")
    else:
        _fill(can_do, ((word, at) for at, words in rest for word in words))
        reading.note(
            "Each column is a worker and each row a task. The costs are ignored: every worker counts 1."
        )
    return {"workers": workers, "tasks": tasks, "can_do": can_do}


def _fill(can_do: np.ndarray, stream: Iterator[tuple[str, int]]) -> None:
    def take(amount: int, what: str) -> list[tuple[str, int]]:
        if len(taken := list(islice(stream, amount))) < amount:
            raise InputError(f"The set cover file ends within {what}. Check that it is whole.")
        return taken

    height, width = can_do.shape
    take(height, "its costs")
    for task in range(width):
        row = f"row {task + 1} of {width}"
        amount = tokens.whole(*take(1, row)[0])
        can_do[[tokens.index(word, height, at) for word, at in take(amount, row)], task] = True
    for _, at in stream:
        raise InputError(f"Line {at} goes on after the {width} rows declared. Mend the first line's counts.")
