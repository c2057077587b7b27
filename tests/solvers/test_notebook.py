"""What a notebook uses: pictures, the player, conversions, and edges by their names."""

import ast
import json
from dataclasses import asdict, replace
from pathlib import Path

import pytest

from boundwalk import cli
from boundwalk.components.export import notebook
from boundwalk.components.problems.samples import first_sample
from boundwalk.solvers import DesignInstance, InputError, Network, Trace, solve
from boundwalk.solvers.registry import PROBLEMS

EXAMPLE = Path(__file__).parents[2] / "docs" / "example.ipynb"
TOWNS = Network.from_edges(
    ["Aix-en-P", "Nice", "2"],
    [("Aix-en-P", "Nice", 1), ("Nice", "2", 2), ("Aix-en-P", "2", 4), ("2", "Nice", 9)],
)
ROUTE = DesignInstance(TOWNS, {"Aix-en-P": 1, "2": 1})


def test_the_example_notebook_runs_and_draws():
    names, shown = {}, []
    for cell in json.loads(EXAMPLE.read_text(encoding="utf-8"))["cells"]:
        if cell["cell_type"] == "code":
            assert cell["outputs"] == []
            *body, last = ast.parse("".join(cell["source"])).body
            exec(compile(ast.Module(body, []), EXAMPLE.name, "exec"), names)
            shown.append(eval(ast.unparse(last), names))
    instance, result, frame, degrees, extra_cost, trace = shown
    assert (frame["cost"].sum(), {degree for _, degree in degrees}, extra_cost) == (12, {2}, 2)
    assert "✓ solution verified" in result._repr_html_()
    assert "srcdoc" in instance._repr_html_()
    assert "player/main.js" in trace._repr_html_()
    assert Trace()._repr_html_() is None


@pytest.mark.parametrize("problem", PROBLEMS)
def test_every_problem_has_small_pictures_a_frame_and_a_graph(problem):
    instance = first_sample(problem)[1]
    result = solve(instance)
    for shown in (instance, result):
        assert 10_000 < len(shown._repr_html_()) < 600_000
    frame, graph = result.to_frame(), result.to_networkx()
    ends = {
        "location": ["facility", "vertex"],
        "design": ["from", "to"],
        "assignment": ["task", "worker"],
        "center": ["client", "site"],
    }[problem]
    assert len(frame) == graph.number_of_edges() > 0
    assert all(graph.has_edge(*pair) for pair in frame[ends].to_numpy())
    assert json.loads(json.dumps(asdict(result)))["problem"] == problem


def test_a_conversion_needs_a_solution_and_its_instance():
    with pytest.raises(InputError, match="no solution"):
        solve(ROUTE, forbid=[0, 2]).to_frame()
    copy = replace(solve(ROUTE))
    with pytest.raises(InputError, match="needs its design instance"):
        copy.to_networkx()
    assert copy.to_frame(ROUTE)["cost"].tolist() == [1, 2]


def test_users_text_stays_text(monkeypatch):
    monkeypatch.setattr(notebook, "_LARGEST_PICTURE", 0)
    instance = replace(ROUTE, title="<img src=x>", notes=("<img src=y>",))
    html = instance._repr_html_() + replace(solve(instance), explanation="<img src=z>")._repr_html_()
    assert (html.count("&lt;img"), html.count("<img"), html.count("too large to draw")) == (3, 0, 1)


@pytest.mark.parametrize(
    "edge", [("Nice", "Aix-en-P"), ["Aix-en-P", "Nice"], "Aix-en-P-Nice", "Nice – Aix-en-P", 0]
)
def test_an_edge_is_named_by_its_ends(edge):
    result = solve(ROUTE, forbid=[edge])
    assert (result.certificate["forbidden"], result.objective) == ([0], 4)


def test_parallel_edges_need_an_index():
    with pytest.raises(InputError, match=r"fits 2 edges.*1 \(Nice–2, 2\) or 3 \(2–Nice, 9\)"):
        solve(ROUTE, force=[("Nice", 2)])


def test_the_command_line_names_edges_too(tmp_path, capsys):
    (tmp_path / "route.json").write_text(json.dumps(ROUTE.to_dict()))
    assert (
        cli.main(["solve", "design", str(tmp_path / "route.json"), "--option", "force=Aix-en-P-2", "--json"])
        == 0
    )
    assert json.loads(capsys.readouterr().out)["solution"] == {"edges": [2]}
