"""Small files of kinds that are easily misread.

For a network, expected.csv gives the vertices, the edges and their total weight. For skills, it gives the
workers, the tasks and the ticks. A file without numbers must be asked about or refused.
"""

import csv
from pathlib import Path

import pytest

from boundwalk.solvers import InputError, read

CASES = Path(__file__).parent / "cases"
_, *EXPECTED = csv.reader((CASES / "expected.csv").read_text().splitlines())


@pytest.mark.parametrize(("name", "problem", "rows", "columns", "total"), [r for r in EXPECTED if r[2]])
def test_a_case_is_read_exactly(name, problem, rows, columns, total):
    instance = read(CASES / name, problem)
    if problem == "assignment":
        found = (*instance.can_do.shape, instance.can_do.sum())
    else:
        network = instance.network
        found = (len(network.vertices), len(network.weights), network.weights.sum())
    assert found == (int(rows), int(columns), pytest.approx(float(total)))


@pytest.mark.parametrize(("name", "problem"), [row[:2] for row in EXPECTED if not row[2]])
def test_a_case_with_two_readings_names_a_flag(name, problem):
    with pytest.raises(InputError, match=r"\(--\w+"):
        read(CASES / name, problem)
