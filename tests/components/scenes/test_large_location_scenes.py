from boundwalk.components.export.packing import describe_run
from boundwalk.solvers import Trace, read, solve
from boundwalk.solvers.recording import Recording
from tests.browser.real_files import distance_matrix


def test_sdla_on_a_matrix_draws_its_spanning_tree_and_lists_the_vertices(tmp_path):
    (tmp_path / "cities.csv").write_bytes(distance_matrix(24))
    instance, trace = read(tmp_path / "cities.csv", "location"), Trace()
    result = solve(instance, "sdla", trace=trace)
    description = describe_run(Recording(instance, {}, trace.events, result))
    assert [view["transposed"] for view in description["views"] if view["kind"] == "table"] == [True, True]
    marks, left = {}, []
    for step in description["steps"]:
        marks |= step.get("keep", {}).get("network", {})
        roles = [mark["role"] for key, mark in marks.items() if mark and key[0] == "e"]
        if step["kind"] == "leaf":
            assert len(roles) == 23
            left.append(roles.count("chosen"))
    assert left[:3] == [23, 22, 21]
