"""The full assignment model in CP-SAT.

OR-Tools brings a HiGHS of its own, which may clash with highspy's. So this is a script that imports nothing
of Boundwalk: it reads an instance as JSON on standard input, and takes the time limit as its argument.
"""

import json
import sys
import time
from typing import Any

from ortools.sat.python import cp_model


def solve_with_cp_sat(instance: dict[str, Any], time_limit: float) -> dict[str, Any]:
    started = time.perf_counter()
    model = cp_model.CpModel()
    hired = [model.new_bool_var("") for _ in instance["workers"]]
    takers: list[list[Any]] = [[] for _ in instance["tasks"]]
    for works, skills, capacity in zip(hired, instance["can_do"], instance["capacity"], strict=True):
        takes = {task: model.new_bool_var("") for task, able in enumerate(skills) if able}
        model.add(sum(takes.values()) <= min(capacity, len(takes)) * works)
        for task, variable in takes.items():
            model.add_implication(variable, works)
            takers[task].append(variable)
    for variables in takers:
        model.add_exactly_one(variables)
    model.minimize(sum(hired))

    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.max_time_in_seconds = time_limit
    # On one thread the default leaves the clauses out of the LP, and so proves little.
    solver.parameters.linearization_level = 2
    proved = solver.solve(model) == cp_model.OPTIMAL
    return {
        "optimum": round(solver.objective_value) if proved else None,
        "seconds": time.perf_counter() - started,
    }


if __name__ == "__main__":
    json.dump(solve_with_cp_sat(json.load(sys.stdin), float(sys.argv[1])), sys.stdout)
