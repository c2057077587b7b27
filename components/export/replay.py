"""A run as one HTML file that plays offline."""

import base64
import json
import posixpath
import re
from collections.abc import Iterable
from html import escape
from string import Template
from typing import Literal

from boundwalk.components.drawing.theme import BROWSER_THEME
from boundwalk.components.export.assets import LIBRARIES, WEB
from boundwalk.components.export.packing import describe_run, pack
from boundwalk.components.problems.samples import matching_sample
from boundwalk.solvers import Instance
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.registry import problem_named

# Anchored to the start of a line, so that it leaves the type imports in JSDoc comments alone.
_RELATIVE_IMPORT = re.compile(r'^(import [^";]+ from )"(\.[^"]+)"', flags=re.MULTILINE)


def replay_html(recording: Recording) -> str:
    return page_around(pack(describe_run(recording)), recording.instance, recording.result.method)


def page_around(
    scene: str, instance: Instance, method: str, lesson: Literal["open", "offer"] = "offer"
) -> str:
    """Return the page for a scene that is already packed. `lesson` opens or offers its lesson."""
    data = {"scene": scene, "theme": BROWSER_THEME, "identity": "replay", "lesson": lesson}
    return standalone_page(
        "replay.html",
        LIBRARIES,
        title=escape(instance.title or f"Your {instance.problem} instance"),
        method=escape(problem_named(instance.problem).method(method).title),
        data=json.dumps(data | {"holdsAnswer": matching_sample(instance) is not None}),
    )


def standalone_page(template: str, libraries: Iterable[str], **fields: str) -> str:
    """Fill a template with `fields`, which must be escaped, and with the player's styles and code."""
    paths = sorted(path for folder in ("shared", "player") for path in (WEB / folder).iterdir())
    names = [path.relative_to(WEB).as_posix() for path in paths]
    return Template(_text(template)).substitute(
        fields,
        styles="\n".join(_text(name) for name in names if name.endswith(".css")),
        libraries="\n".join(_script(LIBRARIES[name].read_text(encoding="utf-8")) for name in libraries),
        modules=json.dumps({"imports": {name: _module(name) for name in names if name.endswith(".js")}}),
    )


def _text(name: str) -> str:
    return (WEB / name).read_text(encoding="utf-8")


def _script(code: str) -> str:
    """Return a script element, escaping whatever in the code would end the element early."""
    return "<script>" + re.sub(r"<(?=/script|!--)", r"\\x3C", code, flags=re.IGNORECASE) + "</script>"


def _module(name: str) -> str:
    """Return a module as a data URL.

    A data URL has no folder to resolve a relative import from, so each becomes a name in the import map.
    """

    def by_name(found: re.Match[str]) -> str:
        return f'{found[1]}"{posixpath.normpath(posixpath.join(posixpath.dirname(name), found[2]))}"'

    code = _RELATIVE_IMPORT.sub(by_name, _text(name))
    return "data:text/javascript;base64," + base64.b64encode(code.encode()).decode()
