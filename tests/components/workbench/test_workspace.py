"""Which method and which view follow a drawing."""

from dataclasses import replace

from boundwalk.components.problems.samples import first_sample
from boundwalk.components.workbench.workspace import View, Workspace

INSTANCE = first_sample("design")[1]
DRAWING = replace(INSTANCE, title="Mine")
OPTIONS = {"order": "pair-by-pair"}


def drawn_from(view, method, options):
    workspace = Workspace(INSTANCE, method, options=options, view=view)
    for _ in range(2):
        workspace.show(View.EDITOR)
        workspace.load_drawing(DRAWING)
    workspace.show_result()
    return workspace


def test_a_drawing_from_the_player_returns_to_the_method_that_was_watched():
    workspace = drawn_from(View.WATCH, "cut-ascent", OPTIONS)
    assert (workspace.view, workspace.method, workspace.options) == (View.WATCH, "cut-ascent", OPTIONS)


def test_the_watched_method_does_not_pass_on_to_an_upload():
    workspace = drawn_from(View.WATCH, "cut-ascent", OPTIONS)
    workspace.show(View.UPLOAD)
    workspace.load(DRAWING, "upload")
    workspace.show_result()
    assert (workspace.view, workspace.method) == (View.ANSWER, "branch-and-cut")


def test_a_drawing_from_the_answer_gets_the_optimum():
    workspace = drawn_from(View.ANSWER, "cut-ascent", OPTIONS)
    assert (workspace.view, workspace.method) == (View.ANSWER, "branch-and-cut")


def test_a_watched_method_gives_way_if_it_cannot_take_the_drawing():
    workspace = drawn_from(View.WATCH, "directed-ascent", {})
    assert (workspace.view, workspace.method) == (View.WATCH, "branch-and-cut")
