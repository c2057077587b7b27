"""The examples run, those of today's docs and those of every release, and the docs' links lead somewhere."""

import re
import shlex
import shutil
from dataclasses import replace
from pathlib import Path

import pytest

from boundwalk import cli
from boundwalk.components.export import packing
from boundwalk.components.problems.design import profile as design_page
from boundwalk.components.problems.profile import MethodDisplay
from boundwalk.components.problems.samples import first_sample
from boundwalk.components.scenes.questions.quiz import Quiz
from boundwalk.solvers import Trace, solve
from boundwalk.solvers.design import problem as design
from boundwalk.solvers.recording import Recording

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
RELEASED = sorted((ROOT / "tests" / "released" / "examples").glob("*.md"))
# Its blocks are the files of a package, which test_adding_a_problem.py runs.
GUIDE = ROOT / "docs" / "adding-a-problem.md"


def blocks(page, language):
    return re.findall(
        rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE
    )


def pages_with(language):
    found = [page for page in PAGES + RELEASED if blocks(page, language) and page != GUIDE]
    return pytest.mark.parametrize("page", found, ids=[page.name for page in found])


def run_python(page):
    names = {}
    for block in blocks(page, "python"):
        exec(block, names)
    return names


@pytest.fixture(autouse=True)
def beside_the_samples(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "sample_instances", tmp_path / "sample_instances")
    monkeypatch.chdir(tmp_path)


@pages_with("python")
def test_python_examples_run_and_print_what_their_comments_say(page, capsys):
    assert set(run_python(page)) > {"__builtins__"}
    printed = capsys.readouterr().out
    for promised in re.findall(r"^print\(.*\)  # (.+)$", "".join(blocks(page, "python")), re.MULTILINE):
        assert promised in printed


@pages_with("console")
def test_commands_succeed_and_print_what_is_shown(page, capsys):
    for block in blocks(page, "console"):
        for command, shown in re.findall(
            r"^\$ boundwalk (.*)\n((?:[^$].*\n)*)", block.replace("\\\n", ""), re.MULTILINE
        ):
            assert cli.main(shlex.split(command.partition(" > ")[0], comments=True)) == 0
            printed = "".join(capsys.readouterr())
            for line in shown.splitlines():
                assert line.partition("…")[0].strip() in printed


@pytest.mark.parametrize(
    "page", [page for page in PAGES + RELEASED if "architecture" in page.name], ids=lambda page: page.name
)
def test_the_worked_method_solves_and_plays_once_registered(page, monkeypatch):
    example = run_python(page)
    method, (scene,) = (
        example["METHOD"],
        [own for name, own in example.items() if re.match("Drop.*Scene", name)],
    )
    monkeypatch.setattr(design, "PROBLEM", replace(design.PROBLEM, methods=(method,)))
    display = MethodDisplay(scene, quiz=example.get("DropCostliestQuiz", Quiz))
    monkeypatch.setitem(design_page.PROFILE.displays, method.name, display)
    instance, trace = first_sample("design")[1], Trace()
    result = solve(instance, method.name, trace=trace)
    steps = packing.describe_run(Recording(instance, {}, trace.events, result))["steps"]
    assert result.status == "feasible"
    assert sum("questions" in step for step in steps) == len(instance.network.weights)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files_and_headings(page):
    prose = re.sub(r"```.*?```|`[^`]*`", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.+)$", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [
                re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings
            ]
