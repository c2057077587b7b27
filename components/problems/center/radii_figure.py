"""The chart of the best radius for each number of sites."""

from collections.abc import Sequence
from math import isfinite

import plotly.graph_objects as go

from boundwalk.components.drawing.theme import ROLES
from boundwalk.solvers.center.cover_search.series import BestRadius
from boundwalk.solvers.wording import number


def radii_figure(radii: Sequence[BestRadius], chosen: int) -> go.Figure:
    """Return a bar for each p that has a solution. An unproved one is hatched, and its bound is marked."""
    found = [radius for radius in radii if isfinite(radius.upper)]
    unproved = [radius for radius in found if radius.lower < radius.upper]
    figure = go.Figure()
    figure.add_bar(
        x=[radius.p for radius in found],
        y=[radius.upper for radius in found],
        text=[number(float(f"{radius.upper:.4g}")) for radius in found],
        textposition="outside",
        cliponaxis=False,
        marker_color=[ROLES["current" if radius.p == chosen else "chosen"]["light"] for radius in found],
        marker_pattern_shape=["/" if radius in unproved else "" for radius in found],
        unselected_marker_opacity=1,
        hovertemplate="p = %{x}: radius %{y:,}<extra></extra>",
        showlegend=False,
    )
    figure.add_scatter(
        x=[radius.p for radius in unproved],
        y=[radius.lower for radius in unproved],
        mode="markers",
        marker={"symbol": "diamond", "size": 9, "color": ROLES["good"]["light"], "line_width": 1},
        name="lower bound, where the best is not proved",
        hovertemplate="p = %{x}: at least %{y:,}<extra></extra>",
        showlegend=True,
    )
    figure.update_layout(
        margin={"l": 0, "r": 0, "t": 24, "b": 0},
        font_size=14,
        hovermode="x",
        xaxis={"title": "Sites to open, p", "dtick": 1 + len(radii) // 25, "fixedrange": True},
        xaxis_range=[0.4, len(radii) + 0.6],
        yaxis={"title": "Best radius", "fixedrange": True},
        legend={"x": 1, "xanchor": "right", "y": 1},
    )
    return figure
