"""The player's peer: a Streamlit script that reruns for each step, and sends both pictures again."""

import json
import os
import re
from pathlib import Path
from typing import Any

import plotly.graph_objects as go
import streamlit as st
from pyvis.network import Network

ANNOUNCE = "<script>requestAnimationFrame(() => parent.postMessage({painted: %d}, '*'))</script>"


@st.cache_resource
def frames() -> list[dict[str, Any]]:
    """What the player drew at each step. Working that out is not charged to the peer."""
    return json.loads(Path(os.environ["FRAMES"]).read_text(encoding="utf-8"))


step = st.session_state["step"] = st.session_state.get("step", 0) + st.button("Next step")
frame = frames()[step]
network = Network(height="400px", cdn_resources="in_line")
network.toggle_physics(False)
for node in frame["nodes"]:
    network.add_node(node["id"], x=node["x"], y=node["y"], color=node["color"], size=node["size"])
for edge in frame["edges"]:
    network.add_edge(edge["from"], edge["to"], color=edge["color"], width=edge["width"])
page = re.sub(
    r"<(link|script)\s[^<>]*?(href|src)=\"https?:[^<>]*>(\s*</script>)?", "", network.generate_html()
)

left, right = st.columns([3, 2])
left.iframe(page + ANNOUNCE % step, height=420)
figure = go.Figure(frame["tree"], {"title": f"step {step}", "showlegend": False, "height": 300})
right.plotly_chart(figure, key="tree")
st.text(frame["text"])
