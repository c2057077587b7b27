"""The reader's types and texts repeat names that are declared elsewhere, and must keep up with them."""

import re
from dataclasses import fields
from pathlib import Path

from boundwalk.solvers.readwrite import OVERRIDES, TABLES
from boundwalk.solvers.readwrite.api import ReadKeywords
from boundwalk.solvers.readwrite.files import all_files
from boundwalk.solvers.readwrite.parts import Parts

ROOT = Path(__file__).parents[3]
GOAL_KEYWORDS = {name for files in all_files() for name in files.keywords}


def test_every_shared_part_is_a_field_of_an_instance_class():
    names = {field.name for files in all_files() for field in fields(files.instance_type)}
    assert set(Parts.__annotations__) <= names


def test_every_keyword_is_typed_and_either_an_override_or_a_goal():
    assert set(ReadKeywords.__annotations__) == GOAL_KEYWORDS | set(OVERRIDES)
    assert not GOAL_KEYWORDS & set(OVERRIDES)


def test_the_docs_list_every_keyword():
    page = (ROOT / "docs" / "formats.md").read_text(encoding="utf-8")
    assert [name for name in ReadKeywords.__annotations__ if not re.search(f"`{name}[`=]", page)] == []


def test_the_readers_name_only_overrides_that_exist():
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "solvers").rglob("*.py"))
    uses = [
        r"""(?:reading\.choose|how_to_set)\(\s*["'](\w+)""",
        r"""(?:overrides|guesses|hints)(?:\[|\.get\(|\.setdefault\()"(\w+)""",
        r'"(\w+)" (?:not )?in \w+\.overrides',
        r"""Answer\([^{}]*", \{"(\w+)""",
    ]
    for use in uses:
        named = set(re.findall(use, source))
        assert named
        assert named <= set(OVERRIDES)


def test_the_names_of_the_extra_tables_behave_as_a_dictionary():
    assert dict(TABLES)["design"] == ("requirements",)
    assert "tour" not in TABLES
