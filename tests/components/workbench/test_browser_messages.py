import pytest

from boundwalk.components.editing import drafts
from boundwalk.components.problems.samples import first_sample
from boundwalk.components.workbench import export, messages
from boundwalk.components.workbench.views import watch
from boundwalk.components.workbench.views.editor import EditorSession
from boundwalk.components.workbench.workspace import Workspace

NOT_MESSAGES = [None, 3, "export", ["kind"], {}, {"kind": ["export"]}, {"kind": "unheard-of"}]


@pytest.fixture
def workspace():
    sample, instance = first_sample("design")
    return Workspace(instance, sample.method)


@pytest.fixture
def state(monkeypatch):
    monkeypatch.setattr(watch.st, "session_state", {})
    return watch.st.session_state


def levels(caplog):
    return [entry.levelname for entry in caplog.records if entry.name == messages.__name__]


def test_the_player_opens_a_run_or_the_exports(workspace, state, caplog):
    receive = watch.player_receiver(workspace)
    receive({"kind": "open-run", "method": "cut-ascent", "options": {}})
    assert (workspace.detour, state) == (("cut-ascent", {}), {})
    receive({"kind": "export"})
    assert (state, levels(caplog)) == ({export.REQUESTED: True}, [])


@pytest.mark.parametrize(
    "raw",
    [
        *NOT_MESSAGES,
        {"kind": "pick", "target": "network/v0"},
        {"kind": "open-run", "method": "cut-ascent"},
        {"kind": "open-run", "method": "cut-ascent", "options": []},
        {"kind": "open-run", "method": "cut-ascent", "options": {"colour": 1}},
        {"kind": "open-run", "method": "guessing", "options": {}},
    ],
)
def test_a_bad_message_from_the_player_is_only_logged(workspace, state, caplog, raw):
    watch.player_receiver(workspace)(raw)
    assert (workspace.detour, state, levels(caplog)) == (None, {}, ["ERROR"])


def test_only_a_pick_with_a_target_reaches_a_still_picture(caplog):
    picks = []
    bad = [*NOT_MESSAGES, {"kind": "export"}, {"kind": "pick", "target": 3}]
    for raw in [*bad, {"kind": "pick", "target": "network/v0"}]:
        messages.receiver(messages.from_still, picks.append)(raw)
    assert (picks, levels(caplog)) == ([messages.Pick("network/v0")], ["ERROR"] * len(bad))


@pytest.mark.parametrize(
    "damage",
    [{"kind": "export"}, {"kind": "restore"}, {"edition": 0}, {"draft": []}],
)
def test_a_bad_message_from_the_editor_is_only_logged(workspace, caplog, damage):
    session = EditorSession(workspace)
    session.open()
    draft = session.draft
    session.receive({"kind": "edit", "edition": session.edition, "draft": drafts.blank("design")} | damage)
    assert (session.draft, levels(caplog)) == (draft, ["ERROR"])


def test_a_damaged_saved_drawing_is_ignored(workspace):
    session = EditorSession(workspace)
    session.receive({"kind": "restore", "draft": "junk", "current": True, "editing": True})
    assert (session.restored, workspace.revision) == (None, 0)


def test_repeated_messages_are_handled_once_and_in_order():
    changes, inbox = [], messages.Inbox()
    receive = inbox.receiver("file", messages.receiver(messages.from_file_grid, changes.append))
    roles = ["end", "no such role", "weight"]
    letters = [
        {"stamp": stamp, "identity": "file", "message": {"kind": "set-role", "column": 2, "role": role}}
        for stamp, role in enumerate(roles, start=1)
    ]
    for batch in (letters[:1], letters, letters, letters[:1], [3], [{"stamp": "4"}], None):
        receive({"letters": batch})
    assert ([change.role for change in changes], inbox.handled) == (["end", "weight"], 3)


def test_a_message_from_a_replaced_widget_is_acknowledged_and_has_no_effect():
    received, inbox = [], messages.Inbox()
    letter = {"stamp": 1, "identity": "old run", "message": {"kind": "export"}}
    inbox.receiver("new run", received.append)({"letters": [letter]})
    assert (received, inbox.handled) == ([], 1)


def test_a_late_message_from_the_player_opens_no_run_on_a_newer_instance(workspace):
    receive = watch.player_receiver(workspace)
    workspace.load(workspace.instance, "upload")
    receive({"kind": "open-run", "method": "cut-ascent", "options": {}})
    assert workspace.detour is None
