from types import SimpleNamespace

from components.export import share
from components.workbench import links
from solvers.design.generators import geometric
from tests.components.workbench.test_answer import first_visit


class Address(dict):
    to_dict = dict.copy


def test_a_late_message_does_not_open_a_link_again_but_a_later_visit_does(monkeypatch):
    page, clock = SimpleNamespace(session_state={}), SimpleNamespace(monotonic=lambda: 0)
    monkeypatch.setattr(links, "st", page)
    monkeypatch.setattr(links, "time", clock)
    workspace, code = first_visit("design"), share.encode(geometric(6), "lp", {})

    def rerun_with_the_link():
        page.query_params = Address(run=code)
        assert links.follow(workspace) is None
        return workspace.origin, bool(page.query_params)

    assert rerun_with_the_link() == ("link", True)
    workspace.load(geometric(7), "drawing")
    assert [rerun_with_the_link(), rerun_with_the_link()] == [("drawing", False)] * 2
    clock.monotonic = lambda: links.LATE_MESSAGE_SECONDS + 1
    assert rerun_with_the_link() == ("link", True)
