"""A run as one HTML file that plays offline."""

import base64
import json
import posixpath
import re
from html import escape
from string import Template

from components.assets import LIBRARIES, WEB
from components.packing import describe_run, pack
from components.theme import BROWSER_THEME
from solvers.recording import Recording

_RELATIVE_IMPORT = re.compile(r'from "(\.[^"]+)"')


def replay_html(recording: Recording) -> str:
    paths = sorted(path for folder in ("shared", "player") for path in (WEB / folder).iterdir())
    names = [path.relative_to(WEB).as_posix() for path in paths]
    description = describe_run(recording)
    return Template(_text("replay.html")).substitute(
        title=escape(recording.instance.title or f"A {recording.result.problem} instance"),
        method=escape(description["method"]),
        styles="\n".join(_text(name) for name in names if name.endswith(".css")),
        libraries="\n".join(_script(path.read_text(encoding="utf-8")) for path in LIBRARIES.values()),
        modules=json.dumps({"imports": {name: _module(name) for name in names if name.endswith(".js")}}),
        data=json.dumps({"scene": pack(description), "theme": BROWSER_THEME, "identity": "replay"}),
    )


def _text(name: str) -> str:
    return (WEB / name).read_text(encoding="utf-8")


def _script(code: str) -> str:
    return "<script>" + re.sub(r"<(?=/script|!--)", r"\\x3C", code, flags=re.IGNORECASE) + "</script>"


def _module(name: str) -> str:
    """Return a module as a data URL. Those have no folder, so its imports go by the import map's names."""

    def by_name(found: re.Match[str]) -> str:
        return f'from "{posixpath.normpath(posixpath.join(posixpath.dirname(name), found[1]))}"'

    code = _RELATIVE_IMPORT.sub(by_name, _text(name))
    return "data:text/javascript;base64," + base64.b64encode(code.encode()).decode()
