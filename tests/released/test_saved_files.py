"""What users saved with a release opens, whole, in every later one. Never edit the files beside this."""

import ast
import hashlib
import json
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

import pytest

from boundwalk import cli
from boundwalk.components.editing import drafts
from boundwalk.components.export import share
from boundwalk.components.export.exercise import read_exercise
from boundwalk.components.export.packing import describe_run
from boundwalk.solvers import from_dict, inspect, read
from boundwalk.solvers.readwrite import Upload, read_trace

FOLDER = Path(__file__).parent / "format-1"
EXAMPLES = Path(__file__).parent / "examples"
PROBLEMS = ("location", "design", "assignment")


def saved(name, folder=FOLDER):
    return json.loads((folder / name).read_text(encoding="utf-8"))


CENTER_LINKS = saved("links-center.json")
CENTER_DRAWINGS = saved("drawings-center.json")
INSPECTIONS = saved("inspections.json")
FILES_IN_THE_DOCS = saved("7770790-formats.json", EXAMPLES)
EXERCISES = saved("exercises-1.json") | saved("exercises-2.json")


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


@pytest.mark.parametrize("name", CENTER_LINKS)
def test_center_instances_and_links_open_whole(name):
    content = saved(f"{name}.json")
    assert read(FOLDER / f"{name}.json", "center").to_dict() == content
    assert read(FOLDER / f"{name}.csv", "center").to_dict() == content
    assert share.decode(CENTER_LINKS[name], "center")[0].to_dict() == content


def test_a_link_keeps_its_method_and_options():
    _, method, options = share.decode(CENTER_LINKS["center-table"], "center")
    assert (method, options) == ("cover-search", {"forbid": ("Airport",)})


@pytest.mark.parametrize("name", CENTER_DRAWINGS)
def test_a_stored_center_drawing_opens_whole(name):
    draft = CENTER_DRAWINGS[name]
    assert drafts.draft_of(drafts.instance_of(drafts.recovered(draft, "center"), "center")) == draft


@pytest.mark.parametrize("name", INSPECTIONS)
def test_inspect_reports_the_same(name):
    inspection = inspect(from_dict(INSPECTIONS[name]["instance"]), time_limit=None)
    assert inspection.to_dict() == INSPECTIONS[name]["inspection"]


def test_the_inspect_command_prints_the_same_json(tmp_path, capsys):
    case, file = INSPECTIONS["center-no-site"], tmp_path / "instance.json"
    file.write_text(json.dumps(case["instance"]), encoding="utf-8")
    cli.main(["inspect", "center", str(file), "--json"])
    assert json.loads(capsys.readouterr().out) == case["inspection"]


@pytest.mark.parametrize("name", FILES_IN_THE_DOCS)
def test_a_file_that_the_docs_showed_reads_the_same(name):
    case = FILES_IN_THE_DOCS[name]
    instance = read(Upload(name, case["text"].encode()), case["instance"]["problem"], **case["overrides"])
    assert instance.to_dict() == case["instance"]


def test_the_released_notebook_runs_and_draws():
    """tests/test_docs.py runs the examples of the docs' pages."""
    names, shown = {}, []
    for cell in saved("7770790-example.ipynb", EXAMPLES)["cells"]:
        if cell["cell_type"] == "code":
            source = "".join(cell["source"])
            *statements, last = ast.parse(source).body
            exec(ast.unparse(statements), names)
            shown.append(eval(ast.unparse(last), names))
    instance, result, frame, degrees, extra_cost, trace = shown
    assert frame["cost"].sum() == 12
    assert {degree for _, degree in degrees} == {2}
    assert extra_cost == 2
    for drawn in (instance, result, trace):
        assert "<iframe" in drawn._repr_html_()


@pytest.mark.parametrize("link", EXERCISES)
def test_an_exercise_link_opens_the_same_instance(link):
    address = urlsplit(link)
    exercise = read_exercise(address.path.removeprefix("/"), dict(parse_qsl(address.query)))
    content = json.dumps(exercise.instance.to_dict(), sort_keys=True)
    assert hashlib.sha256(content.encode()).hexdigest()[:12] == EXERCISES[link]
