"""The sample instances, each read once."""

from functools import cache
from pathlib import Path

from boundwalk.components.problems.profile import Sample, profile_of
from boundwalk.solvers import Instance, read

FOLDER = Path(__file__).parents[2] / "sample_instances"


@cache
def samples_of(problem: str) -> dict[Sample, Instance]:
    return {sample: read(FOLDER / problem / sample.file, problem) for sample in profile_of(problem).samples}


def first_sample(problem: str) -> tuple[Sample, Instance]:
    return next(iter(samples_of(problem).items()))


def matching_sample(instance: Instance) -> Instance | None:
    """Return the sample with the same content, whose runs are shared between users."""
    content = instance.to_dict()
    return next(
        (sample for sample in samples_of(instance.problem).values() if sample.to_dict() == content), None
    )


def is_quick_sample_run(instance: Instance, method: str) -> bool:
    """Tell whether this is a sample that the method is known to finish at once."""
    return any(
        sample_instance is instance and (not sample.large or method == sample.method)
        for sample, sample_instance in samples_of(instance.problem).items()
    )
