"""The LP relaxation of set cover, on which the assignment and the center problem both build."""

import numpy as np

from boundwalk.solvers.arithmetic import tolerance
from boundwalk.solvers.programs.highs import LinearProgram
from boundwalk.solvers.runs.run import Run

# The most matrix entries that are passed to the LP solver between two checks of the time limit.
_ENTRIES_AT_ONCE = 1_000_000


def covering_program(run: Run, covers: np.ndarray) -> LinearProgram:
    """Return the LP that minimises the sum of the sets' shares, covering each element once.

    `covers` is a boolean table with a row for each set and a column for each element.
    """
    program = LinearProgram(run, np.ones(len(covers)))
    step = max(1, _ENTRIES_AT_ONCE * covers.shape[1] // max(1, np.count_nonzero(covers)))
    for start in range(0, covers.shape[1], step):
        run.check()
        program.add_rows([element.nonzero()[0] for element in covers.T[start : start + step]], 1)
    return program


def rounded_up(bound: float) -> int:
    """Round an LP's bound up to a count of sets."""
    return int(tolerance.round_up(bound, 1, tolerance.LP))
