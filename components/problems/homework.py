"""The instances from which an exercise is chosen."""

from dataclasses import replace

from boundwalk.components.problems.profile import profile_of
from boundwalk.solvers import InputError, Instance

# Each seed has so many instances of its own to choose from. Changing this changes what every link opens.
CANDIDATES = 100


def candidate_instance(problem: str, method: str, seed: int, candidate: int) -> Instance:
    generators = profile_of(problem).exercises
    if method not in generators:
        raise InputError(f"The method {method!r} has no exercises. Choose another.")
    instance: Instance = generators[method](seed=seed * CANDIDATES + candidate)
    return replace(instance, title=f"Exercise {seed}")
