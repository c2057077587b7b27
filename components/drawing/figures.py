"""The Plotly figures. Those of the player are built once, and the browser reveals them step by step."""

from collections.abc import Mapping, Sequence
from itertools import accumulate
from typing import Any

import plotly.graph_objects as go

from boundwalk.components.drawing.theme import ROLES, Role
from boundwalk.solvers import Event
from boundwalk.solvers.wording import number

# A figure in Plotly's JSON form.
Figure = dict[str, Any]
Bounds = list[tuple[int, float | None, float | None]]

CHART_CONFIG = {"displayModeBar": False, "showSendToCloud": False}
_BARE = {
    "template": "none",
    "showlegend": False,
    "margin": {"l": 0, "r": 0, "t": 0, "b": 0},
    "paper_bgcolor": "rgba(0,0,0,0)",
    "plot_bgcolor": "rgba(0,0,0,0)",
    "xaxis": {"visible": False},
    "yaxis": {"visible": False},
}


def bound_changes(events: Sequence[Event]) -> Bounds:
    """Return (step, lower, upper) for the first step, the last, and each that moves a bound."""
    changes: Bounds = []
    for step, event in enumerate(events):
        if not changes or changes[-1][1:] != (event.lower, event.upper) or step == len(events) - 1:
            changes.append((step, event.lower, event.upper))
    return changes


def bounds_figure(changes: Bounds) -> Figure:
    """Return the strip above the scrubber. A trace's `meta` is its role. The player chooses the scale."""
    steps, lower, upper = zip(*changes, strict=True)
    # An infeasible run ends without a bound, and its line must still reach the end.
    rising = list(accumulate((value or 0 for value in lower), max))
    figure = go.Figure(layout=_BARE)
    figure.add_scatter(x=steps, y=rising, meta="chosen", mode="lines", line={"shape": "hv", "width": 2.5})
    figure.add_scatter(
        x=steps, y=upper, meta="good", mode="lines", line={"shape": "hv", "width": 2.5, "dash": "3px,2px"}
    )
    figure.update_xaxes(range=[0, max(1, steps[-1])])
    return _plain(figure)


def tree_figure() -> Figure:
    """Return the empty tree: the way to the current node, the branches, the gaps in those, and the nodes."""
    figure = go.Figure(layout=_BARE | {"dragmode": "pan", "hovermode": "closest"})
    for _ in range(3):
        figure.add_scatter(mode="lines", hoverinfo="skip")
    figure.add_scatter(mode="markers", hoverinfo="text")
    return _plain(figure)


def comparison_figure(runs: Mapping[str, Bounds]) -> go.Figure:
    """Return the bounds of two runs over their steps."""
    figure = go.Figure()
    looks: list[tuple[Role, str]] = [("chosen", "circle"), ("current", "diamond")]
    for (name, changes), (role, symbol) in zip(runs.items(), looks, strict=False):
        steps, lower, upper = zip(*changes, strict=True)
        for label, values, dash in (("best so far", upper, "dot"), ("lower bound", lower, "solid")):
            figure.add_scatter(
                x=[step + 1 for step in steps],
                y=values,
                name=f"{name}: {label}",
                mode="lines+markers",
                line={"shape": "hv", "dash": dash, "color": ROLES[role]["light"]},
                marker={"symbol": symbol, "size": 6},
            )
    figure.update_layout(margin={"l": 0, "r": 0, "t": 8, "b": 0}, xaxis_tickprefix="step ", hovermode="x")
    return figure


def ladder_figure(bounds: Mapping[str, float], marks: Mapping[str, float]) -> go.Figure:
    """Return a bar for each lower bound, and a line across the bars for each of `marks`."""
    texts = [number(value) for value in bounds.values()]
    figure = go.Figure()
    figure.add_bar(
        x=list(bounds.values()),
        y=list(bounds),
        orientation="h",
        text=texts,
        insidetextanchor="start",
        marker_color=ROLES["chosen"]["light"],
        width=0.55,
        showlegend=False,
        hoverinfo="skip",
    )
    looks: list[tuple[Role, str]] = [("good", "solid"), ("current", "dash")]
    for (name, value), (role, dash) in zip(marks.items(), looks, strict=False):
        line = {"color": ROLES[role]["light"], "dash": dash, "width": 3}
        figure.add_vline(value, line=line, name=f"{name} {number(value)}", showlegend=True)
    top = max([*bounds.values(), *marks.values()], default=0) or 1
    figure.update_layout(
        margin={"l": 0, "r": 0, "t": 30, "b": 0},
        font_size=15,
        xaxis_range=[0, 1.04 * top],
        yaxis={"autorange": "reversed", "tickfont_size": 15},
        legend={"orientation": "h", "x": 1, "xanchor": "right", "y": 1, "yanchor": "bottom", "font_size": 15},
    )
    return figure


def _plain(figure: go.Figure) -> Figure:
    description: Figure = figure.to_plotly_json()
    del description["layout"]["template"]
    return description
