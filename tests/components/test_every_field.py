"""No way of copying, saving, editing or repairing an instance drops one of its fields."""

import json
from dataclasses import MISSING, dataclass, fields, is_dataclass

import numpy as np
import pytest

from boundwalk.components.editing import drafts
from boundwalk.components.export import share
from boundwalk.solvers import (
    AssignmentInstance,
    CenterInstance,
    DesignInstance,
    DistanceTable,
    LocationInstance,
    Network,
    inspect,
    read,
)
from boundwalk.solvers.readwrite import Upload, downloads, understand
from boundwalk.solvers.registry import PROBLEMS, files_of

TEXTS = {"title": "A title", "description": "A description."}
POSITIONS = {"A": (0, 0), "B": (4, 0), "C": (4, 3), "D": (9, 9)}
ROAD = Network.from_edges("ABCD", [("A", "B", 4), ("B", "C", 3), ("C", "D", 8)], POSITIONS)
ISLANDS = Network.from_edges("ABCD", [("A", "B", 4)], POSITIONS)
FERRIES = DistanceTable("ABC", "XYZ", [[1, None, None], [None, 2, None], [None, None, 3]])
LINKS = {
    "facilities": ("Depot", "Shop"),
    "vertex_weights": [[1, 2], [3, 4], [5, 6], [7, 8]],
    "facility_weights": [[0, 2], [2, 0]],
    "vertex_limits": [[1, None], [None, 90], [None, None], [None, 1]],
    "facility_limits": [[None, 2], [2, None]],
}
# Between them, a problem's examples give every field another value than its default. None has a solution, so
# that each gets repairs. Beside each are the fields that its repairs are there to change.
EXAMPLES = {
    "location": (LocationInstance(ROAD, **LINKS, **TEXTS), {"vertex_limits", "facility_limits"}),
    "location in parts": (
        LocationInstance(ISLANDS, **LINKS, **TEXTS),
        {"network", "vertex_weights", "vertex_limits"},
    ),
    "design": (DesignInstance(ROAD, {"A": 2, "C": 3}, "min", **TEXTS), {"network", "requirements"}),
    "assignment": (
        AssignmentInstance(["Ana", "Ben"], ["Soup", "Fish"], [[1, 1], [0, 0]], [1, 3], **TEXTS),
        {"tasks", "can_do", "capacity"},
    ),
    "center on a network": (
        CenterInstance(2, ISLANDS, clients="ACD", sites="BC", weights=[2, 3, 4], **TEXTS),
        {"p", "network", "clients", "sites", "weights"},
    ),
    "center on a table": (
        CenterInstance(2, table=FERRIES, weights=[2, 3, 4], **TEXTS),
        {"p", "table", "clients", "weights"},
    ),
}
for_each_example = pytest.mark.parametrize("name", EXAMPLES)


def is_same(first, second):
    """Compare field by field, since a field that `to_dict` forgot would be missing on both sides."""
    if is_dataclass(first) and is_dataclass(second):
        return not differences(first, second)
    if isinstance(first, np.ndarray) and isinstance(second, np.ndarray):
        return np.array_equal(first, second, equal_nan=True)
    return type(first) is type(second) and first == second


def differences(first, second):
    names = {field.name for field in fields(first)} - {"notes"}
    return {name for name in names if not is_same(getattr(first, name), getattr(second, name))}


def is_set(instance, field):
    default = field.default if field.default_factory is MISSING else field.default_factory()
    return not is_same(getattr(instance, field.name), default)


@pytest.mark.parametrize("problem", PROBLEMS)
def test_the_examples_set_every_field(problem):
    examples = [instance for instance, _ in EXAMPLES.values() if instance.problem == problem]
    all_fields = fields(files_of(problem).instance_type)
    unset = [field.name for field in all_fields if not any(is_set(example, field) for example in examples)]
    assert unset == ["notes"]


@for_each_example
def test_every_download_keeps_every_field(name):
    instance, _ = EXAMPLES[name]
    for file, write in downloads(instance).items():
        assert differences(instance, read(Upload(file, write()), instance.problem)) == set(), file


@for_each_example
def test_a_link_keeps_every_field(name):
    instance, _ = EXAMPLES[name]
    linked, _, _ = share.decode(share.encode(instance, "auto", {}), instance.problem)
    assert differences(instance, linked) == set()


@for_each_example
def test_taking_an_instance_apart_to_add_tables_keeps_every_field(name):
    instance, _ = EXAMPLES[name]
    assert differences(instance, understand(instance, instance.problem).instance) == set()


@for_each_example
def test_a_draft_keeps_every_field_but_the_description(name):
    instance, _ = EXAMPLES[name]
    stored = json.loads(json.dumps(drafts.draft_of(instance)))
    edited = drafts.instance_of(drafts.recovered(stored, instance.problem), instance.problem)
    assert differences(instance, edited) == {"description"}


@for_each_example
def test_the_repairs_keep_every_field_that_they_are_not_about(name):
    instance, mended = EXAMPLES[name]
    changed = [differences(instance, repair.instance) for repair in inspect(instance, None).repairs]
    assert set().union(*changed) == mended


def test_a_field_that_cannot_be_saved_by_its_type_is_refused_rather_than_dropped():
    @dataclass(frozen=True, eq=False)
    class Priced(DesignInstance):
        prices: np.ndarray | None = None

    with pytest.raises(TypeError, match="field prices"):
        Priced(ROAD, {}).to_dict()
