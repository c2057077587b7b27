"""Every finding and repair can be shown in the picture."""

import numpy as np
import pytest

from boundwalk.components.export.packing import describe_still, pack
from boundwalk.components.problems.profile import profile_of
from boundwalk.components.scenes.stage import Stage
from boundwalk.solvers import inspect
from tests.solvers.inspection.instances import FAMILIES


@pytest.mark.parametrize("family", FAMILIES)
def test_what_an_item_is_about_is_marked(family):
    random, drawn = np.random.default_rng(4), 0
    while drawn < 12:
        instance = family(random)
        inspection = inspect(instance, time_limit=None)
        for item in (*inspection.findings, *inspection.repairs):
            stage = Stage()
            profile_of(instance.problem).draw_elements(stage, instance, item.elements)
            still = describe_still(stage)
            assert pack(still)
            if set(item.elements) - {"facilities"}:
                drawn += 1
                (marks,) = still["steps"][0]["flash"].values()
                assert any(mark.get("role") == "current" for mark in marks.values())
