"""One palette for every view: each meaning has one colour, and a second cue beside the colour.

The hues are Okabe and Ito's colour-blind-safe set, darkened for the light theme where they are too pale.
"""

from typing import Literal, TypedDict

Role = Literal[
    "plain", "faded", "current", "chosen", "candidate", "cut", "violated", "good", "fixed", "forbidden"
]


class RoleLook(TypedDict):
    light: str
    dark: str
    width: float
    dashes: list[int] | None
    glyph: str


def _role(light: str, dark: str, width: float, dashes: list[int] | None, glyph: str) -> RoleLook:
    return {"light": light, "dark": dark, "width": width, "dashes": dashes, "glyph": glyph}


# Edges differ in width and dashes; vertices and cells carry the glyph.
ROLES: dict[Role, RoleLook] = {
    "plain": _role("#8792a2", "#7d8899", 1.8, None, ""),
    "faded": _role("#d3d8e0", "#363d4a", 1.2, None, ""),
    "current": _role("#d98a00", "#f5b02e", 6, None, "▶"),
    "chosen": _role("#0072b2", "#4aa8e8", 5, None, "●"),
    "candidate": _role("#2f9fd6", "#8fd0f5", 3, [2, 6], "○"),
    "cut": _role("#b5508a", "#e08fbd", 3.5, [10, 6], "◆"),
    "violated": _role("#c94a00", "#ff7d42", 5, [5, 7], "✕"),
    "good": _role("#00845f", "#2fcf9f", 7, None, "✓"),
    "fixed": _role("#1f2937", "#e8ecf3", 7, None, "■"),
    "forbidden": _role("#8792a2", "#7d8899", 1.8, [3, 7], "⊘"),
}

# Colours that only tell things of one kind apart, such as the sets of an ascent. They repeat, and not
# everyone can tell them apart, so a series also has a number. The first are least like the roles'.
SERIES = [
    {"light": "#8a68dc", "dark": "#a088ee"},
    {"light": "#12a08c", "dark": "#2fb8a4"},
    {"light": "#74ac28", "dark": "#7fae3e"},
    {"light": "#e8684a", "dark": "#e87c60"},
    {"light": "#38b0e0", "dark": "#48a9cc"},
    {"light": "#e0a010", "dark": "#cf9f2c"},
    {"light": "#a8784c", "dark": "#b88c64"},
    {"light": "#66789c", "dark": "#8c9cbe"},
]

# For each status of a search node: its role, its Plotly symbol, and its name unless a scene gives another.
NODE_STATUSES: dict[str, tuple[Role, str, str]] = {
    "open": ("candidate", "circle-open", "open"),
    "branched": ("chosen", "circle", "branched"),
    "pruned-bound": ("plain", "square", "pruned by bound"),
    "pruned-separation": ("cut", "diamond", "pruned by separation"),
    "infeasible": ("violated", "x", "infeasible"),
    "record": ("good", "star", "best so far"),
}

SURFACES = {
    "light": {"page": "#ffffff", "card": "#f5f7fa", "line": "#d9dee6", "text": "#1b2432", "muted": "#566173"},
    "dark": {"page": "#0f141c", "card": "#19212d", "line": "#303a4a", "text": "#e8ecf3", "muted": "#a3aebf"},
}

BROWSER_THEME = {"roles": ROLES, "series": SERIES, "surfaces": SURFACES}
