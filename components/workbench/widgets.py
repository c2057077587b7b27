"""Mounts the browser's widgets, which are the folders of `components/web/`."""

import hashlib
import json
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Literal, TypedDict

import streamlit as st
from streamlit.components.v1 import declare_component

from boundwalk.components.drawing.theme import BROWSER_THEME
from boundwalk.components.export.assets import LIBRARIES, WEB
from boundwalk.components.export.packing import describe_still, pack
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.workbench import messages

STILL_HEIGHT = "max(380px, calc(100vh - 14rem))"
# Streamlit sends this script again with every change of data, so it is short and imports the real code.
# It finds the app's root from the address of Streamlit's own script, which works behind any proxy.
_BOOTSTRAP = """
export default function (component) {
  const root = new URL("../../", document.querySelector("script[src*='static/js/']").src).href;
  const mounted = import(root + component.data.entry).then(({ mount }) => mount(component, root));
  return () => mounted.then((unmount) => unmount());
}
"""


class PlayerData(TypedDict, total=False):
    """`PlayerData` in components/web/types/server.d.ts explains the keys that the browser reads.

    `visit` is new each time that a link is followed, so that the player starts afresh.
    """

    scene: str
    height: str
    step: int
    autoplay: bool
    predict: bool
    visit: str
    compact: bool
    opensRuns: bool
    holdsAnswer: bool
    pageToken: str
    driven: bool
    clickable: bool
    lesson: Literal["open", "offer"]
    share: dict[Literal["query", "refusal"], str]
    still: bool
    steps: Sequence[object]
    bare: bool


@st.cache_resource(show_spinner=False)
def _register() -> tuple[Callable[..., object], dict[str, object]]:
    """Return the component, and the data that every widget gets.

    Our modules and the two libraries are declared as components only to have Streamlit serve their files.
    """
    files = sorted([*LIBRARIES.values(), *(path for path in WEB.rglob("*") if path.is_file())])
    # This hash goes into the URLs, so that no browser uses cached files from an older release.
    stamp = hashlib.sha256(b"".join(path.read_bytes() for path in files)).hexdigest()[:10]

    def served(name: str, path: Path) -> str:
        return f"component/{declare_component(f'{name}-{stamp}', path=path.parent).name}/{path.name}"

    common: dict[str, object] = {
        "entry": served("web", WEB / "mount.js"),
        "libraries": {name: served(name, path) for name, path in LIBRARIES.items()},
        "theme": BROWSER_THEME,
    }
    # Plotly does not work in a shadow DOM.
    return st.components.v2.component("boundwalk", js=_BOOTSTRAP, isolate_styles=False), common


def mount(
    widget: Literal["player", "editor", "draft-sync", "file-grid"],
    key: str,
    identity: str,
    data: Mapping[str, object],
    receive: Callable[[object], None] | None = None,
    mailbox: str | None = None,
) -> None:
    """Show a widget. It is built anew when `identity` changes, and otherwise only updated with `data`.

    `receive` gets the widget's raw messages. Make it with `messages.receiver`. Streamlit drops a message
    that another rerun overtakes, so the browser repeats each until it has arrived. Widgets that name the
    same `mailbox` deliver each other's messages; by default each has its own.
    """
    component, common = _register()
    mailbox = mailbox or key
    inbox = st.session_state.setdefault(f"{mailbox}-inbox", messages.Inbox())
    open_letters = inbox.receiver(identity, receive or _ignore)

    def deliver() -> None:
        # A message can arrive after its widget has left the page.
        letters = st.session_state.get(key, {}).get("message")
        if letters is not None:
            open_letters(letters)

    header = {"widget": widget, "identity": identity, "mailbox": mailbox, "handled": inbox.handled}
    component(key=key, data={**common, **header, **data}, on_message_change=deliver)


def _ignore(_message: object) -> None:
    pass


def show_still(
    stage: Stage, key: str, on_pick: Callable[[str], None] | None = None, height: str = STILL_HEIGHT
) -> None:
    """Show a stage on which one step has been drawn. `on_pick` gets the target of each click."""
    still = describe_still(stage)
    identity = hashlib.sha256(json.dumps(still["views"]).encode()).hexdigest()
    data: PlayerData = {
        "scene": pack(still),
        "steps": still["steps"],
        "still": True,
        "height": height,
        "clickable": bool(on_pick),
    }
    receive = messages.receiver(messages.from_still, lambda pick: on_pick(pick.target)) if on_pick else None
    mount("player", key, identity, data, receive)
