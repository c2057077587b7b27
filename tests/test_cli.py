import io
import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from boundwalk import cli
from boundwalk.solvers import from_dict, read, solve
from boundwalk.solvers.readwrite import read_trace

ROOT = Path(__file__).parents[1]
CABLES = ROOT / "sample_instances/design/campus-cables.csv"
RING = f"requirements={ROOT / 'sample_instances/design/campus-requirements.csv'}"


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: (cli.main([str(argument) for argument in arguments]), *capsys.readouterr())


def command(*arguments, **environment):
    return {"args": [sys.executable, *map(str, arguments)], "cwd": ROOT, "env": os.environ | environment}


def test_convert_prints_the_instance_and_its_notes_apart(run):
    status, out, err = run("convert", "design", CABLES)
    assert status == 0
    assert from_dict(json.loads(out)).to_dict() == read(CABLES, "design").to_dict()
    assert "every vertex is a terminal" in err


def test_inspect_takes_the_goal_and_prints_repairs_that_work(run):
    arguments = ("inspect", "design", CABLES, "--terminals", "Library,Labs", "--paths", "9")
    status, out, _ = run(*arguments, "--json")
    inspection = json.loads(out)
    assert (status, inspection["status"]) == (0, "infeasible")
    assert "thin-cuts" in [finding["kind"] for finding in inspection["findings"]]
    assert [solve(from_dict(own["instance"])).status for own in inspection["repairs"]] == ["optimal"] * 2
    printed = run(*arguments)[1]
    assert all(item["text"] in printed for item in inspection["findings"] + inspection["repairs"])


def test_solve_prints_the_result_as_json(run):
    status, out, _ = run("solve", "design", CABLES, "--table", RING, "--json")
    result = json.loads(out)
    assert (status, result["format"], result["status"], result["objective"]) == (0, 1, "optimal", 14)


@pytest.mark.parametrize(
    ("problem", "text", "line"),
    [
        ("design", "A,B,2.5", "A–B  2.5"),
        ("location", "A,B,1\nB,C,1", "F1  B"),
        ("assignment", ",Cook,Till\nAnn,1,1\nBen,1,0", "Till  Ann"),
    ],
)
def test_solve_tells_the_answer_in_the_users_names(run, monkeypatch, problem, text, line):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(text.encode())))
    status, out, _ = run("solve", problem, "-")
    assert status == 0
    assert "optimal" in out
    assert line in out


def test_an_infeasible_instance_is_an_answer(run):
    Path("skills").write_text(",Cook,Fly\nAnn,1,0")
    status, out, _ = run("solve", "assignment", "skills", "--json")
    assert (status, json.loads(out)["status"]) == (0, "infeasible")


def test_an_override_settles_an_ambiguous_file(run):
    Path("roads").write_text("A;B;1.234")
    assert run("convert", "design", "roads")[0] == 2
    assert (
        json.loads(run("convert", "design", "roads", "--decimal", "comma")[1])["edges"][0]["weight"] == 1234
    )
    assert (
        json.loads(run("solve", "design", "roads", "--decimal", "point", "--json")[1])["objective"] == 1.234
    )


def test_a_list_option_may_be_repeated(run):
    skills = ROOT / "sample_instances/assignment/clinic-skills.csv"
    out = run("solve", "assignment", skills, "--option", "forbid=Ben", "--option", "forbid=Dev", "--json")[1]
    assert set(json.loads(out)["solution"]["assignment"].values()) == {"Asha", "Carla", "Elin"}


def test_the_trace_and_the_page_are_written(run):
    status, _, _ = run(
        "solve", "design", CABLES, "--method", "cut-ascent", "--trace", "t.jsonl", "--html", "t.html"
    )
    recording = read_trace(Path("t.jsonl").read_bytes())
    assert (status, recording.result.method) == (0, "cut-ascent")
    assert len(recording.events) > 5
    assert "Campus cables" in Path("t.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["solve", "design", "absent.csv"], "Cannot read 'absent.csv'"),
        (["solve", "design", "."], "Cannot read"),
        (["solve", "routing", CABLES], "invalid choice"),
        (["solve", "design"], "FILE"),
        (["solve", "design", CABLES, "--method", "magic"], "no method 'magic'"),
        (["solve", "design", CABLES, "--option", "speed=9"], "no option 'speed'"),
        (["solve", "design", CABLES, "--option", "speed"], "NAME=VALUE"),
        (["solve", "design", CABLES, "--time-limit", "nan"], "time limit"),
        (["solve", "design", CABLES, "--trace", "absent/t.jsonl"], "Cannot write"),
        (["solve", "design", CABLES, "--trace", "t", "--html", "."], "Cannot write"),
        (["solve", "design", CABLES, "--trace", "t", "--html", "t"], "overwrite"),
        (["solve", "design", "absent.csv", "--trace", "absent.csv"], "overwrite"),
        (["convert", "design", CABLES, "--table", "weights=w.csv"], "no table 'weights'"),
        (["convert", "design", CABLES, "--table", RING, "--table", RING], "twice"),
        (["convert", "design", CABLES, "--separator", "colon"], "semicolon"),
        (["--port", "99999"], "65535"),
    ],
)
def test_bad_input_exits_with_one_message_and_leaves_no_file(run, arguments, words):
    status, out, err = run(*arguments)
    assert (status, out, len(err.splitlines()), list(Path().iterdir())) == (2, "", 1, [])
    assert words in err


def test_progress_is_reported_and_ctrl_c_keeps_the_best_result(run, monkeypatch):
    def until_stopped(instance, method, run, options):
        run.offer(42, {"edges": list(range(10))})
        assert not run.must_stop()
        signal.raise_signal(signal.SIGINT)
        assert run.must_stop()
        return "Stopped."

    handler = signal.getsignal(signal.SIGINT)
    monkeypatch.setattr(cli, "perform", until_stopped)
    monkeypatch.setattr(cli, "SECONDS_BETWEEN_REPORTS", 0)
    status, out, err = run("solve", "design", CABLES, "--json")
    assert (status, json.loads(out)["status"], json.loads(out)["objective"]) == (0, "feasible", 42)
    assert "best 42, lower bound 0" in err
    assert signal.getsignal(signal.SIGINT) is handler


def test_without_a_command_the_app_is_served_on_localhost(run, monkeypatch):
    calls = []
    monkeypatch.setattr(
        "boundwalk.components.workbench.server.serve", lambda *arguments: calls.append(arguments) or 0
    )
    assert run()[0] == run("--port", 9000, "--base-path", "or")[0] == 0
    assert calls == [(None, "localhost", ""), (9000, "localhost", "or")]


def test_version(run):
    assert run("--version")[1].startswith("boundwalk 1.")


def test_output_is_safe_under_an_ascii_locale_and_holds_no_control_characters(tmp_path):
    (tmp_path / "roads").write_text("Köln,東京\x1b[2J,3", encoding="utf-8")
    solved, converted = (
        subprocess.run(
            **command("cli.py", name, "design", tmp_path / "roads", PYTHONIOENCODING="ascii"),
            capture_output=True,
            check=True,
        ).stdout
        for name in ("solve", "convert")
    )
    assert b"optimal" in solved
    assert b"\x1b" not in solved
    assert json.loads(converted)["vertices"][0]["id"] == "Köln"


def test_convert_loads_no_heavy_library():
    script = f"import cli, sys; cli.main(['convert', 'design', {str(CABLES)!r}]); print(*sys.modules)"
    loaded = subprocess.run(
        **command("-c", script), capture_output=True, text=True, check=True
    ).stdout.split()
    assert "boundwalk.solvers.readwrite" in loaded
    assert not {"pandas", "networkx", "scipy", "openpyxl", "streamlit", "highspy"} & set(loaded)


@pytest.mark.parametrize("file_format", ["json", "csv", "graphml", "lp", "mps"])
def test_convert_writes_to_a_file_what_it_would_print(run, file_format):
    Path("roads.csv").write_text("Łódź,東京,4", encoding="utf-8")
    arguments = ("convert", "design", "roads.csv", "--to", file_format)
    printed = run(*arguments)[1]
    assert run(*arguments, "--output", "out")[:2] == (0, "")
    assert Path("out").read_bytes() == printed.encode()
    assert "東京" in printed


@pytest.mark.parametrize(
    ("output", "words"),
    [("roads.csv", "would overwrite"), ("no/out", "Cannot write"), ("old", "is empty"), ("new", "is empty")],
)
def test_a_conversion_that_fails_leaves_every_file_as_it_was(run, output, words):
    Path("roads.csv").write_text("")
    Path("old").write_text("kept")
    status, _, err = run("convert", "design", "roads.csv", "--output", output)
    assert status == 2 and words in err
    assert {path.name: path.read_text() for path in Path().iterdir()} == {"roads.csv": "", "old": "kept"}
