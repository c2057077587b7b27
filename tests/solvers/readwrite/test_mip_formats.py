"""HiGHS reads each exported model, and finds our optimum or that there is none."""

import json
import re
import shutil
import subprocess
from dataclasses import replace
from pathlib import Path

import highspy
import numpy as np
import pytest

from boundwalk import cli
from boundwalk.solvers import (
    AssignmentInstance,
    CenterInstance,
    DistanceTable,
    InputError,
    from_dict,
    read,
    solve,
)
from boundwalk.solvers.readwrite import Upload, write_model
from boundwalk.solvers.registry import problem_named
from tests.solvers.inspection.instances import FAMILIES, location

SAMPLES = sorted(path for path in Path("sample_instances").glob("*/*.json") if path.stat().st_size < 2_500)
AWKWARD = [
    "End",
    "e1",
    "a b: <= 3",
    "x\nEnd",
    "y\rENDATA",
    "z\u2028Bounds",
    "*\\ 1 \\*",
    "Łódź 東京",
    "9" * 700,
]
ROAD = {"edges": [{"u": "A", "v": "B", "weight": 2}]}
POINT = {"vertices": [{"id": "A"}], "edges": []}
DEGENERATE = [
    ROAD | {"problem": "design", "requirements": {"A": 1}},
    ROAD | {"problem": "design", "requirements": {"A": 2}},
    POINT | {"problem": "design"},
    POINT | {"problem": "location"},
    ROAD | {"problem": "location", "facilities": ["F"], "vertex_weights": [[0], [0]]},
    POINT | {"problem": "center"},
    ROAD | {"problem": "center", "p": 2},
    {"problem": "assignment", "workers": [], "tasks": [], "can_do": [], "capacity": []},
]


@pytest.fixture
def confirm(tmp_path):
    def optimum(instance, file_format):
        path = tmp_path / f"model.{file_format}"
        path.write_bytes(write_model(instance, file_format))
        highs = highspy.Highs()
        highs.setOptionValue("output_flag", False)
        highs.setOptionValue("mip_rel_gap", 0)
        assert highs.readModel(str(path)) == highspy.HighsStatus.kOk
        assert highs.getNumNz() <= problem_named(instance.problem).formulation.size(instance)
        # HiGHS has one scheduler for a process, whose number of threads must not leak into other tests.
        highspy.Highs.resetGlobalScheduler(True)
        highs.run()
        highspy.Highs.resetGlobalScheduler(True)
        status = highs.modelStatusToString(highs.getModelStatus()).lower()
        return status, pytest.approx(highs.getObjectiveValue(), abs=1e-4) if status == "optimal" else None

    def both(instance):
        result = solve(instance)
        assert optimum(instance, "lp") == optimum(instance, "mps") == (result.status, result.objective)
        return result.status

    return both


def awkwardly_named(instance):
    def rename(found):
        return json.dumps(AWKWARD[int(found[2])] + found[1].replace("v", ""))

    return replace(
        from_dict(json.loads(re.sub(r'"([vwtcs])(\d)"', rename, json.dumps(instance.to_dict())))),
        title="\nEnd",
    )


def linked_location(random):
    instance = location(random)
    weights = random.integers(0, 4, instance.facility_limits.shape)
    return replace(instance, facility_weights=np.minimum(weights, weights.T))


@pytest.mark.parametrize("path", SAMPLES, ids=lambda path: path.stem)
def test_highs_confirms_the_small_samples(path, confirm):
    assert confirm(read(path, path.parent.name)) in ("optimal", "infeasible")


@pytest.mark.parametrize("family", [*FAMILIES[1:], linked_location])
def test_highs_confirms_random_instances_with_awkward_names(family, confirm):
    statuses = set()
    for seed in range(30):
        try:
            statuses.add(confirm(awkwardly_named(family(np.random.default_rng(seed)))))
        except InputError as error:
            assert "not connected" in str(error)
    assert statuses == {"optimal", "infeasible"}


@pytest.mark.parametrize("data", DEGENERATE)
def test_a_degenerate_model_has_a_constraint(data, confirm):
    assert b"Subject To\n " in write_model(from_dict(data), "lp")
    assert confirm(from_dict(data)) == "optimal"


@pytest.mark.skipif(not shutil.which("glpsol"), reason="GLPK is not installed")
@pytest.mark.parametrize(("file_format", "flag"), [("lp", "--lp"), ("mps", "--freemps")])
@pytest.mark.parametrize("data", DEGENERATE)
def test_glpk_finds_the_optimum_0_of_a_degenerate_model(data, file_format, flag, tmp_path):
    (tmp_path / "model").write_bytes(write_model(from_dict(data), file_format))
    subprocess.run(["glpsol", flag, "model", "--output", "report"], cwd=tmp_path, check=True)
    assert re.search(r"OPTIMAL\s+Objective: +cost = 0 ", (tmp_path / "report").read_text())


@pytest.mark.parametrize(("file_format", "comment"), [("lp", "\\ "), ("mps", "* ")])
def test_names_stay_in_comments(file_format, comment):
    instance = AssignmentInstance(AWKWARD, ["Till"], np.ones((len(AWKWARD), 1)), [1] * len(AWKWARD))
    lines = write_model(instance, file_format).decode().splitlines()
    key = [line for line in lines if line.startswith(comment)]
    assert lines[: len(key)] == key
    assert f'{comment}w7: "Łódź 東京"' in key
    assert not any("\\" in line[1:] or len(line) > 255 for line in lines)
    assert all(line.isascii() for line in lines[len(key) :])


def test_an_absurd_model_is_refused():
    names, points = [f"p{index}" for index in range(2_000)], np.zeros((2_000, 2))
    with pytest.raises(InputError, match="about 16,004,000 numbers"):
        write_model(CenterInstance(1, table=DistanceTable(names, names, None, points, points)))


def test_convert_writes_every_format(capsysbinary):
    file = "sample_instances/design/island-grid.json"
    instance = read(file, "design")
    for file_format in ("json", "csv", "graphml", "lp", "mps"):
        assert cli.main(["convert", "design", file, "--to", file_format]) == 0
        written = capsysbinary.readouterr().out
        if file_format in ("lp", "mps"):
            assert written == write_model(instance, file_format)
        else:
            assert read(Upload("", written), "design").to_dict() == instance.to_dict()
    assert (
        cli.main(["convert", "assignment", "sample_instances/assignment/clinic.json", "--to", "graphml"]) == 2
    )
    assert b"Use json, csv, lp or mps" in capsysbinary.readouterr().err
