"""One user's work on one problem, which outlives a change of page."""

from dataclasses import dataclass, field
from typing import Any

import streamlit as st

from solvers import Instance


@dataclass
class Desk:
    """`origin` is where the instance came from, and `revision` counts the instances loaded."""

    instance: Instance
    method: str
    origin: str = "sample"
    options: dict[str, Any] = field(default_factory=dict)
    time_limit: float = 30.0
    view: str = "Watch"
    revision: int = 0

    @property
    def problem(self) -> str:
        return self.instance.problem

    def key(self, name: str) -> str:
        """Return a widget or session key that the other problems' pages do not share."""
        return f"{self.problem}-{name}"

    def load(self, instance: Instance, origin: str) -> None:
        self.instance = instance
        self.origin = origin
        self.revision += 1


def desks() -> dict[str, Desk]:
    found: dict[str, Desk] = st.session_state.setdefault("desks", {})
    return found
