"""What the search tree says about why a node closes."""

import re

import pytest

from boundwalk.components.export.packing import describe_run
from boundwalk.components.problems.samples import samples_of
from boundwalk.solvers import Trace, solve
from boundwalk.solvers.recording import Recording


def changes_of(problem, file, method):
    """Return (status, bound, cause) for every change of a node in a sample's search."""
    instance = next(instance for sample, instance in samples_of(problem).items() if sample.file == file)
    trace = Trace()
    result = solve(instance, method, trace=trace)
    nodes = describe_run(Recording(instance, {}, trace.events, result))["tree"]["nodes"]
    return [change[1:] for node in nodes for change in node["history"]]


@pytest.mark.parametrize(
    ("problem", "file", "method", "expected"),
    [
        ("design", "campus-fibre.json", "branch-and-bound", "1 edge < 2 paths"),
        ("location", "harbour.json", "branch-and-bound", "9 > limit 8"),
        ("location", "harbour.json", "branch-and-bound", "Pilot fits nowhere"),
        ("assignment", "renovation.json", "branch-and-bound", "nobody for Doors"),
    ],
)
def test_a_closing_that_no_bound_explains_has_a_cause(problem, file, method, expected):
    changes = changes_of(problem, file, method)
    causes = [cause for status, _, cause in changes if status in ("infeasible", "pruned-separation")]
    assert all(cause.brief and cause.detail for cause in causes)
    assert expected in [cause.brief for cause in causes]


def test_the_link_that_a_location_node_names_costs_its_bound():
    products = [
        (float(found[1]) * float(found[2]), bound)
        for _, bound, cause in changes_of("location", "harbour.json", "branch-and-bound")
        if cause and (found := re.search(r"costs (\d+) × (\d+)", cause.detail))
    ]
    assert len(products) > 20
    assert all(product == bound for product, bound in products)
