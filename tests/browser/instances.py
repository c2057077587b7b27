"""Puts instances before the app, by way of share links."""

from boundwalk.components.export import share
from boundwalk.components.problems.samples import first_sample, samples_of


def link(instance, method, step=1, **options):
    code = share.encode(instance, method, options)
    assert code, "the instance is too large for a link"
    return f"{instance.problem}?run={code}&step={step}"


def first_link(problem):
    sample, instance = first_sample(problem)
    return link(instance, sample.method)


def sample_for(problem, method):
    return next(instance for sample, instance in samples_of(problem).items() if sample.method == method)


def first_step(app, **wanted):
    """Returns the number and the content of the first step with these fields; `...` means any value."""
    for number, step in enumerate(app.steps):
        if all(name in step and value in (..., step[name]) for name, value in wanted.items()):
            return number, step
    raise LookupError(wanted)
