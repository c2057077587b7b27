"""A worker whose one method finds a record and then misbehaves, as the instance's title says.

Its reader misbehaves as the file's name says.
"""

import os
import time
from dataclasses import replace
from pathlib import Path

import numpy as np

from boundwalk.components.jobs import worker
from boundwalk.components.jobs.tasks import read_files
from boundwalk.solvers.registry import problem_named


def misbehave(instance, run):
    run.offer(5, {"edges": [0, 1]})
    run.raise_lower(1)
    time.sleep(0.3)
    if instance.title == "deaf":
        time.sleep(600)
    elif instance.title == "crash":
        os._exit(9)
    elif instance.title == "greedy":
        np.ones(2**30)
    elif instance.title == "wrong":
        run.offer(1, {"edges": [0]})
    elif instance.title == "patient":
        while True:
            run.check()
            time.sleep(0.01)
    elif instance.title == "raise":
        raise ZeroDivisionError
    elif instance.title == "nosy":
        assert os.path.samestat(os.fstat(0), Path(os.devnull).stat())
        os.write(1, b"a stray print")


def faulty_problem(name):
    problem = problem_named(name)
    return replace(problem, methods=(replace(problem.method("auto"), function=misbehave, options=()),))


def faulty_reader(request, reading):
    if request.main.name == "deaf":
        time.sleep(600)
    elif request.main.name == "greedy":
        np.ones(2**30)
    return read_files(request, reading)


worker.read_files = faulty_reader
worker.problem_named = faulty_problem
worker.main()
