import itertools
from concurrent.futures import ThreadPoolExecutor

import highspy
import numpy as np
import pytest

from boundwalk.solvers import solve
from boundwalk.solvers.design.generators import geometric
from boundwalk.solvers.programs.highs import LinearProgram
from boundwalk.solvers.runs.run import Run, Stopped

TRIANGLE = [[0, 1], [1, 2], [0, 2]]


@pytest.mark.parametrize("unit", [1e-12, 1, 1e14])
def test_the_bound_is_the_optimum_at_any_scale(unit):
    program = LinearProgram(Run(), np.full(3, unit))
    program.add_rows(TRIANGLE, 1)
    optimum = program.solve()
    assert optimum.bound / unit == pytest.approx(1.5, rel=1e-12)
    assert optimum.values == pytest.approx([0.5] * 3)


def test_changed_bounds_and_rows_are_solved_again():
    program = LinearProgram(Run(), [1, 2, 4])
    program.add_rows(TRIANGLE, 1)
    program.set_bounds([0, 0, 0], [0, 1, 1])
    assert program.solve().bound == pytest.approx(6)
    program.set_bounds([0, 0, 0], [0, 0, 1])
    assert program.solve() is None
    program.delete_rows(np.array([True, False, False]))
    assert program.solve().bound == pytest.approx(4)


def test_a_stop_interrupts_the_simplex_method():
    calls = itertools.count()
    random = np.random.default_rng(0)
    program = LinearProgram(Run(stop=lambda: next(calls) > 0), random.random(200))
    program.add_rows([random.choice(200, 5, replace=False) for _ in range(300)], 1)
    with pytest.raises(Stopped):
        program.solve()


def callers_model_is_solved(threads):
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("threads", threads)
    highs.addVar(0, 1)
    highs.run()
    return highs.getModelStatus() == highspy.HighsModelStatus.kOptimal


@pytest.mark.parametrize("threads", [1, 4])
def test_a_callers_own_model_may_come_before_or_after_ours_and_changes_no_step(threads):
    def ours():
        result = solve(geometric(20, seed=1), "lp")
        return result.lower_bound, result.solution, result.certificate

    def in_turn():
        alone = ours()
        assert callers_model_is_solved(threads)
        assert ours() == alone
        assert highspy.Highs.getThreadSchedulerNumThreads() == threads
        assert callers_model_is_solved(threads)

    # Each thread has a scheduler of its own, so a new one starts as a new program does.
    with ThreadPoolExecutor(1) as fresh:
        fresh.submit(in_turn).result()
