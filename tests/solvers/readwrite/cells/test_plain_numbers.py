from itertools import product

import numpy as np

from boundwalk.solvers.readwrite.cells.cell_types import cell_type, parse_number
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.cells.plain_numbers import parse_both_ways

SHORT = ["".join(letters) for length in range(6) for letters in product("07., ", repeat=length)]
WORDS = [
    *SHORT,
    "12.345",
    "123,456",
    "1234.567",
    "1.234.567",
    "1e3",
    "-2",
    "é",
    "１２",
    "9" * 300,
    "1" + "." * 256,
]


def test_many_numbers_are_parsed_as_each_is_alone():
    for values, mark in zip(parse_both_ways(WORDS), ("point", "comma"), strict=True):
        np.testing.assert_array_equal(values, [parse_number(word, mark) for word in WORDS])
    assert [len(values) for values in parse_both_ways([])] == [0, 0]


def test_a_grid_classifies_and_merges_cells_as_each_alone():
    grid = Grid.from_rows([["x", word] for word in WORDS])
    assert grid.cell_types[:, 1].tolist() == [cell_type(word.strip()) for word in WORDS]
    assert len({*grid.codes[:, 1]}) == len({word.strip() for word in WORDS})
