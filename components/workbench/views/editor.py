"""Drawing and editing an instance.

The draft and its history live in the browser, which sends the whole draft after each change.
"""

import threading
import uuid
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from typing import TypedDict, assert_never, cast

import streamlit as st

from boundwalk.components.editing import drafts
from boundwalk.components.editing.drafts import Draft
from boundwalk.components.workbench import messages, sidebar, widgets
from boundwalk.components.workbench.text import say
from boundwalk.components.workbench.workspace import Origin, View, Workspace
from boundwalk.solvers import InputError, Instance
from boundwalk.solvers.registry import problem_named

HEIGHT = "calc(100vh - 5rem)"
ORIGIN: Origin = "drawing"
MAILBOX = "draft"


class SavedState(TypedDict):
    """What the browser saves with the draft, and sends back as a `messages.Restore`."""

    current: bool
    editing: bool
    method: dict[str, object]


def _token() -> str:
    return uuid.uuid4().hex


@dataclass
class EditorSession:
    """The server's side of one user's editor.

    `token` tells the browser when it is talking to a new session, as after a reload.
    `edition` changes whenever the editor must show a draft that it did not make, such as a sample.
    `draft` is None until the editor is opened on the current edition.
    `restored` is the drawing from an earlier visit, with which the undo history starts.
    `error` says why the draft cannot be solved, and `arranged` answers the last message if that was Arrange.
    """

    workspace: Workspace
    token: str = field(default_factory=_token)
    edition: str = ""
    draft: Draft | None = None
    restored: Draft | None = None
    edited: bool = False
    error: str = ""
    arranged: list[list[float]] | None = None
    # Streamlit may start a rerun while the previous one is still running in another thread.
    lock: threading.RLock = field(default_factory=threading.RLock)

    def _new_edition(self, draft: Draft | None) -> None:
        self.workspace.keep(self)
        self.edition, self.draft = _token(), draft
        self.edited, self.error, self.arranged = False, "", None

    def notice_new_instance(self) -> None:
        """Start a new edition if an instance was loaded elsewhere, such as a sample or an upload."""
        with self.lock:
            if not self.workspace.holds(self):
                self._new_edition(None)

    def open(self) -> None:
        instance = self.workspace.instance
        with self.lock:
            self.notice_new_instance()
            if self.draft is None and not drafts.size_error(instance):
                self.draft = drafts.draft_of(instance)
                if self.workspace.origin != ORIGIN:
                    self.draft["title"] = drafts.edited_title(instance.title)

    def start_from_nothing(self) -> None:
        blank = drafts.blank(self.workspace.problem)
        with self.lock:
            self._new_edition(blank)
            self._adopt(blank, self._validate(blank)[0])

    def receive(self, raw: object) -> None:
        messages.receiver(messages.from_editor, self.on_message)(raw)

    def on_message(self, message: messages.EditorMessage) -> None:
        with self.lock:
            self.notice_new_instance()
            match message:
                case messages.Restore():
                    self._restore(message)
                case messages.Edit():
                    self._edit(message)
                case _:
                    assert_never(message)

    def _validate(self, draft: object) -> tuple[Instance | None, str]:
        try:
            return drafts.instance_of(draft, self.workspace.problem), ""
        except InputError as error:
            return None, str(error)

    def _edit(self, message: messages.Edit) -> None:
        if message.edition != self.edition:
            if self.workspace.origin == "sample":
                # A sample was chosen while this edit was on its way. Show the sample, but keep the edit.
                self._set_aside(message.draft)
            return
        instance, self.error = self._validate(message.draft)
        if message.draft != self.draft:
            # Even a draft that is not valid is kept, because the editor must get back what it sent.
            self._adopt(cast(Draft, message.draft), instance)
        self.arranged = drafts.arranged(instance) if instance and message.kind == "arrange" else None
        if instance and message.kind == "solve":
            sidebar.solve(self.workspace)

    def _adopt(self, draft: Draft, instance: Instance | None) -> None:
        if instance:
            self.workspace.load_drawing(instance)
        self.workspace.keep(self)
        self.draft, self.edited = draft, True

    def _set_aside(self, draft: object) -> Instance | None:
        """Offer a valid draft as "Your own instance", without loading it."""
        instance, _ = self._validate(draft)
        if instance:
            self.workspace.users_instance = (instance, ORIGIN)
        return instance

    def _restore(self, message: messages.Restore) -> None:
        draft = drafts.recovered(message.draft, self.workspace.problem)
        if draft is None:
            return
        self.restored = draft
        workspace, instance = self.workspace, self._set_aside(draft)
        # Do not replace an instance that a link, a demo or the user has loaded in the meantime.
        if message.current and workspace.revision == 0:
            self._new_edition(draft)
            self._adopt_with_method(draft, instance, message.method)
            if workspace.view == View.WATCH:
                workspace.view = View.EDITOR if message.editing else View.ANSWER

    def _adopt_with_method(
        self, draft: Draft, instance: Instance | None, saved: messages.SavedMethod | None
    ) -> None:
        workspace = self.workspace
        # A method that the user has picked while the drawing was on its way is the newer choice.
        if saved is None or workspace.preference:
            self._adopt(draft, instance)
            return
        # A method or an option that this release does not have must not cost the drawing.
        with suppress(InputError):
            method = problem_named(workspace.problem).method(saved.name)
            workspace.prefer(method.name, method.changes(saved.options))
        self._adopt(draft, instance)
        if not saved.preferred:
            workspace.preference = None

    def state_to_save(self) -> SavedState:
        workspace = self.workspace
        # The preferred method is saved even while the drawing is one that it cannot take.
        name, options = workspace.preference or (workspace.method, workspace.options)
        return {
            "current": self.edited or workspace.origin == ORIGIN,
            "editing": workspace.view == View.EDITOR,
            "method": asdict(messages.SavedMethod(name, options, preferred=bool(workspace.preference))),
        }


def render(workspace: Workspace) -> None:
    session = _session(workspace)
    session.open()
    if session.draft is None:
        say(
            f"{drafts.size_error(workspace.instance)} To change it, download it as CSV from Export, "
            "edit that in a spreadsheet, and upload it.",
            "note",
        )
        st.button("Start from nothing", icon=":material/draft:", on_click=session.start_from_nothing)
        return
    data = {
        "problem": workspace.problem,
        "height": HEIGHT,
        "limits": drafts.SIZE_LIMITS,
        "blank": drafts.blank(workspace.problem),
        "edition": session.edition,
        "draft": session.draft,
        "restored": session.restored,
        "error": session.error,
        "arranged": session.arranged,
    }
    key = workspace.key("editor")
    widgets.mount("editor", key, workspace.problem, data, session.receive, workspace.key(MAILBOX))


def sync_draft(workspace: Workspace) -> None:
    """Mount the invisible widget that restores a saved drawing after a reload.

    It also delivers an edit that was made just before the editor closed.
    """
    session = _session(workspace)
    session.notice_new_instance()
    key = f"draft-sync-{workspace.problem}"
    data = {"problem": workspace.problem, "session": session.token, **session.state_to_save()}
    widgets.mount("draft-sync", key, workspace.problem, data, session.receive, workspace.key(MAILBOX))


def _session(workspace: Workspace) -> EditorSession:
    key = workspace.key("editor-session")
    session: EditorSession = st.session_state.setdefault(key, EditorSession(workspace))
    return session
