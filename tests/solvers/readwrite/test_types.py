"""The reader's types repeat names that are defined elsewhere, and must keep up with them."""

from dataclasses import fields
from typing import get_args

from boundwalk.solvers.readwrite import OVERRIDES, TABLES
from boundwalk.solvers.readwrite.build_instance import CLASSES
from boundwalk.solvers.readwrite.overrides import OverrideKeywords, OverrideName
from boundwalk.solvers.readwrite.parts import ExtraTable, Parts


def test_the_parts_are_the_fields_of_the_instance_classes():
    names = {field.name for instance_class in CLASSES.values() for field in fields(instance_class)}
    assert set(Parts.__annotations__) == names - {"notes"}


def test_every_override_is_a_typed_name_and_keyword():
    assert set(OVERRIDES) == set(get_args(OverrideName)) == set(OverrideKeywords.__annotations__)


def test_every_extra_table_has_a_typed_name():
    assert set(get_args(ExtraTable)) == {name for names in TABLES.values() for name in names}
