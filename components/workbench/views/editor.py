"""Drawing and editing an instance.

The draft and its history live in the browser, which sends the whole draft after each change. Streamlit
drops a message when another rerun overtakes it, so each has a stamp and is repeated until that is `heard`.
"""

import threading
import uuid
from dataclasses import dataclass, field
from typing import Any

import streamlit as st

from components.editing import drafts
from components.workbench import sidebar, widgets
from components.workbench.text import say
from components.workbench.workspace import Workspace
from solvers import InputError, Instance

HEIGHT = "calc(100vh - 5rem)"
ORIGIN = "drawing"


def _token() -> str:
    return uuid.uuid4().hex


@dataclass
class EditorSession:
    """The server's side of one user's editor.

    `edition` changes whenever the editor must show something that it did not make, such as a sample.
    `revision` is the workspace's, as last seen. `draft` is None until the editor is opened on the edition.
    `restored` is the drawing from an earlier visit, with which the history starts.
    """

    workspace: Workspace
    session: str = field(default_factory=_token)
    edition: str = ""
    revision: int = -1
    draft: drafts.Draft | None = None
    restored: drafts.Draft | None = None
    edited: bool = False
    heard: int = 0
    complaint: str = ""
    arranged: dict[str, Any] | None = None
    # A run that has been overtaken may still be going when the next one starts.
    lock: threading.RLock = field(default_factory=threading.RLock)

    def begin(self, draft: drafts.Draft | None) -> None:
        self.edition, self.revision, self.draft = _token(), self.workspace.revision, draft
        self.edited, self.complaint, self.arranged = False, "", None

    def follow(self) -> None:
        """Notice an instance that was loaded from elsewhere."""
        with self.lock:
            if self.revision != self.workspace.revision:
                self.begin(None)

    def open(self) -> None:
        instance = self.workspace.instance
        with self.lock:
            self.follow()
            if self.draft is None and not drafts.excess(instance):
                self.draft = drafts.draft_of(instance)
                if self.workspace.origin != ORIGIN:
                    self.draft["title"] = drafts.edited_title(instance.title)

    def start_afresh(self) -> None:
        blank = drafts.blank(self.workspace.problem)
        with self.lock:
            self.begin(blank)
            self._adopt(blank, self._validate(blank)[0])

    def hear(self, message: dict[str, Any]) -> None:
        with self.lock:
            if message["stamp"] <= self.heard:
                return
            self.heard = message["stamp"]
            self.follow()
            if "restore" in message:
                self._restore(drafts.recovered(message["draft"], self.workspace.problem), message["restore"])
            elif message["edition"] == self.edition:
                self._edit(message)
            elif self.workspace.origin == "sample":
                # A sample was chosen while this edit was on its way. It stays, and the edit is kept too.
                self._set_aside(message["draft"])

    def _validate(self, draft: drafts.Draft) -> tuple[Instance | None, str]:
        try:
            return drafts.instance_of(draft, self.workspace.problem), ""
        except InputError as error:
            return None, str(error)

    def _edit(self, message: dict[str, Any]) -> None:
        instance, self.complaint = self._validate(message["draft"])
        if message["draft"] != self.draft:
            self._adopt(message["draft"], instance)
        if instance and message.get("arrange"):
            self.arranged = {"stamp": message["stamp"], "points": drafts.arranged(instance)}
        if instance and message.get("solve"):
            sidebar.solve(self.workspace)

    def _adopt(self, draft: drafts.Draft, instance: Instance | None) -> None:
        if instance:
            self.workspace.load(instance, ORIGIN)
        self.draft, self.edited, self.revision = draft, True, self.workspace.revision

    def _set_aside(self, draft: drafts.Draft) -> Instance | None:
        instance, _ = self._validate(draft)
        if instance:
            self.workspace.own = (instance, ORIGIN)
        return instance

    def _restore(self, draft: drafts.Draft | None, standing: dict[str, bool]) -> None:
        if draft is None:
            return
        self.restored = draft
        workspace, instance = self.workspace, self._set_aside(draft)
        # A link, a demo or a choice that was made in the meantime comes first.
        if standing["current"] and workspace.revision == 0:
            self.begin(draft)
            self._adopt(draft, instance)
            if standing["editing"] and workspace.view == "Watch":
                workspace.view = "Draw"

    def receipt(self) -> dict[str, Any]:
        """Return what the browser needs to know of the messages that it sent."""
        return {
            "problem": self.workspace.problem,
            "session": self.session,
            "heard": self.heard,
            "current": self.edited or self.workspace.origin == ORIGIN,
            "editing": self.workspace.view == "Draw",
        }


def render(workspace: Workspace) -> None:
    easel = _easel(workspace)
    easel.open()
    if easel.draft is None:
        say(
            f"{drafts.excess(workspace.instance)} To change it, download it as CSV from Take away under the "
            "player, edit that in a spreadsheet, and upload it.",
            "note",
        )
        st.button("Start from nothing", icon=":material/draft:", on_click=easel.start_afresh)
        return
    data = easel.receipt() | {"height": HEIGHT, "most": drafts.MOST, "blank": drafts.blank(workspace.problem)}
    data |= {name: getattr(easel, name) for name in ("edition", "draft", "restored", "complaint", "arranged")}
    widgets.mount("editor", workspace.key("editor"), workspace.problem, data, easel.hear)


def keep(workspace: Workspace) -> None:
    """Let a drawing outlive a reload, and deliver an edit that was made just before the editor closed."""
    easel = _easel(workspace)
    easel.follow()
    widgets.mount("keeper", f"keeper-{workspace.problem}", workspace.problem, easel.receipt(), easel.hear)


def _easel(workspace: Workspace) -> EditorSession:
    easel: EditorSession = st.session_state.setdefault(workspace.key("easel"), EditorSession(workspace))
    return easel
