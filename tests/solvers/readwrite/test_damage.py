"""Seeded property tests: damaged input raises only InputError."""

import json
import random
from contextlib import suppress

import networkx as nx

from boundwalk.solvers import InputError, from_dict
from boundwalk.solvers.readwrite import downloads, templates, understand
from boundwalk.solvers.readwrite.questions import CellError, Question
from boundwalk.solvers.registry import PROBLEMS
from tests.solvers.readwrite import format_writers
from tests.solvers.readwrite.benchmarks import test_benchmark_formats as benchmark_formats
from tests.solvers.readwrite.graphs import test_graph_formats as graph_formats
from tests.solvers.readwrite.helpers import SAMPLES, load, upload, workbook
from tests.solvers.readwrite.randomness import ORDINARY, damaged, random_instance, with_junk


def sound_files(rng):
    for problem in PROBLEMS:
        for write in downloads(random_instance(rng, problem, ORDINARY)).values():
            yield write(), problem
    for path in sorted(SAMPLES.glob("*/*.csv")):
        yield path.read_bytes().split(b"\n", 2)[2], path.parent.name
    graph = nx.path_graph(3)
    texts = [
        benchmark_formats.STEINLIB,
        benchmark_formats.SNDLIB,
        benchmark_formats.TSPLIB.format("UPPER_ROW", "1 2 3 4 5 6"),
        "3 2 1\n1 2 5\n2 3 4",
    ]
    for text in [
        *texts,
        "   A  B\nA  0  3\nB  3  0",
        *(write(graph) for write in graph_formats.WRITERS.values()),
    ]:
        yield text.encode(), "design"
    network = format_writers.random_network(random.Random(0))
    for write in format_writers.WRITERS.values():
        yield write(network).encode(), "design"
    yield b"2 3\n5 5 5\n2 1 3\n1 2", "assignment"
    yield workbook(Sheet=[["A", "B", 1]]), "design"


def test_damaged_files_raise_only_input_errors():
    rng = random.Random(0)
    outcomes = set()
    for content, problem in sound_files(rng):
        for _ in range(30):
            reading = understand(upload(damaged(damaged(content, rng), rng)), problem)
            outcomes.add(type(reading.error))
    assert outcomes - {CellError, Question} == {InputError, type(None)}


def test_random_cells_raise_only_input_errors_as_a_file_and_as_an_extra_table():
    rng = random.Random(0)
    words = [
        "",
        "",
        "A",
        "B",
        "F1",
        "0",
        "1",
        "2",
        "3",
        "2.5",
        "-",
        "x",
        "y",
        "from",
        "to",
        "capacity",
        "# c",
        "Total",
    ]
    instances = [load("A,B,1", "location"), load("1,2,1"), load(",T\nA,1\nB,0", "assignment")]
    overrides = [{}] * 9 + [{"labels": side} for side in ("both", "rows", "columns", "none")]
    overrides += [{"kind": kind} for kind in ("matrix", "edges", "points", "skills", "pairs", "sections")]
    outcomes = set()
    for _ in range(500):
        pool, width, instance = rng.sample(words, rng.randint(2, 8)), rng.randint(1, 5), rng.choice(instances)
        rows = [rng.choices(pool, k=width) for _ in range(rng.randint(1, 5))]
        file = upload("\n".join(map(rng.choice([",", ",", "  "]).join, rows)))
        outcomes.add(type(understand(file, instance.problem, **rng.choice(overrides)).error))
        outcomes.add(
            type(understand(instance, instance.problem, {rng.choice([*templates(instance)]): file}).error)
        )
    assert outcomes - {CellError, Question} == {InputError, type(None)}


def test_any_json_value_in_a_map_format_raises_only_input_errors():
    rng = random.Random(0)
    network = format_writers.random_network(rng)
    outcomes = set()
    for write in (format_writers.geojson_lines, format_writers.geojson_points, format_writers.osrm):
        for _ in range(150):
            data = with_junk(json.loads(write(network)), rng)
            outcomes.add(type(understand(upload(json.dumps(data)), "design").error))
    assert outcomes - {CellError, Question} == {InputError, type(None)}


def test_any_json_value_gives_a_strict_instance_or_an_input_error():
    rng = random.Random(0)
    accepted = 0
    for problem in list(PROBLEMS) * 300:
        data = with_junk(random_instance(rng, problem).to_dict(), rng)
        with suppress(InputError):
            accepted += bool(
                json.dumps(from_dict(data).to_dict(), allow_nan=False, ensure_ascii=False).encode()
            )
    assert 0 < accepted < 450
