"""A short run in Firefox: the player on an offline page, and the editor in the app."""

import os

import pytest

from boundwalk.components.export.replay import replay_html
from boundwalk.components.problems.samples import first_sample
from boundwalk.solvers import Trace, solve
from boundwalk.solvers.recording import Recording
from tests.browser.firefox import FIREFOX, NO_FIREFOX, running_firefox
from tests.browser.instances import sample_for

pytestmark = pytest.mark.skipif(not FIREFOX and "CI" not in os.environ, reason=NO_FIREFOX)


@pytest.fixture(scope="module")
def firefox(tmp_path_factory):
    with running_firefox(tmp_path_factory.mktemp("firefox")) as window:
        yield window


def test_the_offline_page_draws_and_steps(firefox, tmp_path):
    instance, trace = sample_for("design", "branch-and-bound"), Trace()
    result = solve(instance, "branch-and-bound", trace=trace)
    file = tmp_path / "replay.html"
    file.write_text(replay_html(Recording(instance, {}, trace.events, result)), encoding="utf-8")
    firefox.open(file.as_uri())
    firefox.find(".bw-player canvas")
    firefox.press("ArrowRight")
    firefox.find(".bw-player[data-step='1']")
    firefox.press("End")
    firefox.find(".bw-sentence", "Proved optimal")
    firefox.find(".bw-tree .point")
    assert firefox.errors == []


def test_the_editor_shows_a_sample_and_takes_a_new_vertex(firefox, server):
    firefox.open(f"{server.replace('localhost', '127.0.0.1')}/design")
    firefox.find(".bw-player canvas")
    firefox.click(".st-key-sources button", "Draw")
    firefox.find(".bw-board .bw-unseen", first_sample("design")[1].network.edge_name(0))
    firefox.click(".bw-editor button", "Start from nothing")
    firefox.find(".bw-editor", "Click anywhere to add a vertex")
    firefox.click(".bw-surface")
    firefox.find(".bw-board .bw-unseen", "Vertices: A.")
    assert firefox.errors == []
