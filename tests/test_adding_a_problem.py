"""The problem of docs/adding-a-problem.md works everywhere, with no change to Boundwalk."""

import json
import os
import re
import shlex
import shutil
import subprocess
import sys
from dataclasses import replace
from importlib import import_module
from pathlib import Path

import pytest

from boundwalk import cli
from boundwalk.components.export import share
from boundwalk.components.export.packing import describe_run
from boundwalk.solvers import CheckError, InputError, Trace, inspect, read, solve
from boundwalk.solvers.readwrite import (
    TABLES,
    Upload,
    counts,
    downloads,
    read_trace,
    write_model,
    write_trace,
)
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.registry import PROBLEMS, problem_named

ROOT = Path(__file__).parents[1]
GUIDE = (ROOT / "docs" / "adding-a-problem.md").read_text(encoding="utf-8")
# It prints what the page gave the browser's widgets. The solve runs in a real worker process.
VISIT_THE_PAGE = """
import json
from streamlit.testing.v1 import AppTest
from boundwalk.components.workbench import widgets

mounted = []
widgets.mount = lambda widget, *_, **__: mounted.append(widget)
app = AppTest.from_file("app.py", default_timeout=300).switch_page("pages/guards.py").run()
assert not app.exception, app.exception
print(json.dumps({"widgets": mounted, "buttons": [button.label for button in app.sidebar.button]}))
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """Write each block of the guide that starts with a file's name to that file, and import the package."""
    folder = tmp_path_factory.mktemp("guide")
    shutil.copy(ROOT / "app.py", folder)
    shutil.copytree(ROOT / "pages", folder / "pages")
    (folder / "guards").mkdir()
    for name, content in re.findall(r"^```\w+\n# (\S+)\n(.*?)^```", GUIDE, re.DOTALL | re.MULTILINE):
        (folder / name).write_text(content, encoding="utf-8")
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(folder)
        import_module("guards")
        yield folder
    del PROBLEMS["guards"]
    for name in [name for name in sys.modules if name.partition(".")[0] == "guards"]:
        del sys.modules[name]


@pytest.fixture
def museum(folder):
    return read(folder / "guards" / "museum.csv", "guards", posted="Shop,Rome")


def run_python(folder, *arguments):
    environment = os.environ | {"PYTHONPATH": str(ROOT), "PYTHONUTF8": "1"}
    return subprocess.check_output(
        [sys.executable, *arguments], cwd=folder, env=environment, encoding="utf-8"
    )


def test_every_download_reads_back_with_the_new_field(museum):
    assert (counts(museum), TABLES["guards"]) == ("5 vertices and 4 edges", ())
    files = downloads(museum)
    assert list(files) == ["guards.json", "guards.csv", "guards.graphml"]
    for name, write in files.items():
        copy = read(Upload(name, write()), "guards")
        assert (copy.posted, copy.to_dict(), copy.notes) == (("Shop", "Rome"), museum.to_dict(), ())


def test_its_network_serves_another_problem(museum):
    design = read(Upload("guards.json", downloads(museum)["guards.json"]()), "design")
    assert design.network.vertices == museum.network.vertices
    assert any(note.endswith("left out: posted.") for note in design.notes)


def test_it_is_solved_and_checked(museum):
    result = solve(museum)
    assert (result.status, result.solution) == ("optimal", {"rooms": ["Shop", "Egypt", "Rome"]})
    assert inspect(museum).status == "feasible"
    with pytest.raises(CheckError, match="corridor has no guard"):
        problem_named("guards").check(museum, replace(result, solution={"rooms": ["Shop", "Hall", "Rome"]}))


def test_what_it_leaves_out_is_refused_in_words(museum):
    with pytest.raises(InputError, match="no model to export"):
        write_model(museum)
    with pytest.raises(InputError, match="no form as a graph"):
        solve(museum).to_networkx()


def test_the_command_line_takes_it_and_its_flag(folder):
    (command,) = re.findall(r"^\$ python (.*)", GUIDE, re.MULTILINE)
    assert "Rooms:\n  Hall\n  Shop\n  Greece\n" in run_python(folder, *shlex.split(command))


def test_its_flag_is_refused_for_another_problem(folder, capsys):
    assert cli.main(["solve", "design", str(folder / "guards" / "museum.csv"), "--posted", "Shop"]) == 2
    assert "no use for posted" in capsys.readouterr().err


def test_a_trace_reads_back_and_plays(museum):
    trace = Trace()
    result = solve(museum, trace=trace)
    recording = read_trace(write_trace(Recording(museum, {}, trace.events, result)))
    assert (recording.instance.to_dict(), recording.result.solution) == (museum.to_dict(), result.solution)
    steps = describe_run(recording)["steps"]
    assert [step["text"] for step in steps] == [event.text for event in trace.events]
    assert json.dumps(steps[-1]).count('"chosen"') == 3


def test_a_link_opens(museum):
    instance, method, _ = share.decode(share.encode(museum, "try-all", {}), "guards")
    assert (instance.to_dict(), method) == (museum.to_dict(), "try-all")


def test_its_page_plays_the_sample_and_offers_neither_editor_nor_generator(folder):
    page = json.loads(run_python(folder, "-c", VISIT_THE_PAGE))
    assert "player" in page["widgets"]
    assert page["buttons"] == ["Upload", "Solve"]
