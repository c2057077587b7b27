"""What users saved with a release opens, whole, in every later one. Never edit the files beside this."""

import json
from pathlib import Path

import pytest

from components.editing import drafts
from components.export import share
from components.export.packing import describe_run
from solvers import read
from solvers.readwrite import read_trace

FOLDER = Path(__file__).parent / "format-1"
PROBLEMS = ("location", "design", "assignment")


def saved(name):
    return json.loads((FOLDER / name).read_text(encoding="utf-8"))


@pytest.mark.parametrize("problem", PROBLEMS)
def test_instances_and_links_open_whole(problem):
    files = [path for path in FOLDER.glob(f"{problem}.*") if path.suffix != ".jsonl"]
    instances = [
        *(read(path, problem) for path in files),
        share.decode(saved("links.json")[problem], problem)[0],
    ]
    assert len(instances) >= 3
    assert all(instance.to_dict() == saved(f"{problem}.json") for instance in instances)


@pytest.mark.parametrize("problem", PROBLEMS)
def test_a_stored_drawing_opens_whole(problem):
    draft = saved("drawings.json")[problem]
    assert drafts.draft_of(drafts.instance_of(drafts.recovered(draft, problem), problem)) == draft


@pytest.mark.parametrize("path", sorted(FOLDER.glob("*.jsonl")), ids=lambda path: path.stem)
def test_a_trace_replays_every_step(path):
    steps = describe_run(read_trace(path.read_bytes()))["steps"]
    lines = path.read_text(encoding="utf-8").splitlines()
    assert [step["text"] for step in steps] == [json.loads(line)["text"] for line in lines]
