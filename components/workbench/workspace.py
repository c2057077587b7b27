"""One user's work on one problem, which outlives a change of page."""

from dataclasses import dataclass, field
from typing import Any

import streamlit as st

from components.jobs import settings
from components.jobs.messages import Request
from components.problems.profile import Sample
from components.problems.samples import first_sample
from solvers import Instance
from solvers.recording import Recording

DEFAULT_SECONDS = float(min(30, settings.MOST_SECONDS))


@dataclass
class Workspace:
    """`origin` is where the instance came from, and `revision` counts the instances loaded.

    `own` keeps the user's last instance, with its origin, while a sample is shown. `replay` is an
    uploaded trace, and `detour` a run opened from a step; either is watched in place of the method's run.
    `opening` tells the player where to start when a link was followed.
    """

    instance: Instance
    method: str
    origin: str = "sample"
    options: dict[str, Any] = field(default_factory=dict)
    time_limit: float = DEFAULT_SECONDS
    view: str = "Watch"
    revision: int = 0
    own: tuple[Instance, str] | None = None
    replay: Recording | None = None
    detour: tuple[str, dict[str, Any]] | None = None
    opening: dict[str, Any] = field(default_factory=dict)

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
        if origin != "sample":
            self.own = (instance, origin)
        # Decisions name parts of the old instance.
        self.choose(
            self.method, {name: value for name, value in self.options.items() if not isinstance(value, tuple)}
        )

    def load_sample(self, sample: Sample, instance: Instance) -> None:
        self.load(instance, "sample")
        self.choose(sample.method)

    def choose(self, method: str, options: dict[str, Any] | None = None) -> None:
        self.method, self.options = method, options or {}
        self.replay = self.detour = None
        self.opening = {}

    def request(self) -> Request:
        """Return the run that is being watched."""
        if self.detour:
            return Request(self.instance, *self.detour, self.time_limit)
        if self.replay:
            return Request(
                self.instance, self.replay.result.method, self.replay.options, recording=self.replay
            )
        return Request(self.instance, self.method, self.options, self.time_limit)

    def answer_request(self, method: str = "auto", **options: Any) -> Request:
        """Return a request for an answer alone, without a trace."""
        return Request(self.instance, method, options, self.time_limit, traced=False)


def first_request(problem: str) -> Request:
    """Return the run that greets a first visit, which the home page and the lesson show too."""
    sample, instance = first_sample(problem)
    return Workspace(instance, sample.method).request()


def workspace_for(problem: str) -> Workspace:
    desks: dict[str, Workspace] = st.session_state.setdefault("desks", {})
    if problem not in desks:
        sample, instance = first_sample(problem)
        desks[problem] = Workspace(instance, sample.method)
    return desks[problem]
