"""One user's work on one problem, which outlives a change of page."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from enum import Enum
from typing import Any, Literal, TypeVar, cast

import streamlit as st

from boundwalk.components.jobs import settings
from boundwalk.components.jobs.messages import Options, Request
from boundwalk.components.lessons.lesson import Lesson
from boundwalk.components.problems.profile import Sample
from boundwalk.components.problems.samples import first_sample
from boundwalk.components.workbench.widgets import PlayerData
from boundwalk.solvers import Instance
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.registry import problem_named

DEFAULT_SECONDS = float(min(30, settings.MOST_SECONDS))

Origin = Literal[
    "sample", "changed sample", "link", "upload", "drawing", "random instance", "repaired instance"
]
State = TypeVar("State")


class View(Enum):
    """The views that all problems share, each with its label."""

    ANSWER = "Answer"
    WATCH = "Watch"
    UPLOAD = "Upload"
    EDITOR = "Draw"
    GENERATE = "Generate"
    LESSON = "Lesson"
    ATTEMPT = "Try it yourself"
    DRIVE = "Drive it"
    INSPECT = "Inspect"
    WHY_NOT = "Why not?"
    COMPARE = "Compare"

    @property
    def label(self) -> str:
        return self.value


@dataclass(frozen=True)
class ProblemView:
    """A view that only one problem has."""

    name: str
    label: str
    render: Callable[["Workspace"], None]


AnyView = View | ProblemView
MAIN_VIEWS = (View.ANSWER, View.WATCH)
# The views in which the user makes an instance.
SOURCE_VIEWS = (View.UPLOAD, View.EDITOR, View.GENERATE)


@dataclass
class Workspace:
    """The instance, the method and the view that a user has chosen.

    Attributes:
        origin: Where the instance came from. An instance without a title is called "Your upload", and so on.
        preference: The method and options that the user picked, which their next instances get too. It lasts
            until something else sets the method: a sample, a link, or a button such as "Find the optimum".
        revision: Counts the instances loaded, so that a late message or a widget's key can name one.
        users_instance: The user's last instance with its origin, kept while a sample is shown.
        replay: An uploaded trace, which is watched instead of a run of the method.
        detour: The method and options of a run that was opened from a step, such as the ascent behind a
            node's bound. It is watched until the user goes back.
        opening: How the player starts when a link was followed: at which step, or playing.
        upload_unread: Whether the last upload is still being read, or ended in a question or a refusal.
        lesson: The name of the lesson that was chosen since the instance was loaded.
        draws_from_player: Whether the editor was opened while a method was being watched.
    """

    instance: Instance
    method: str
    origin: Origin = "sample"
    options: Options = field(default_factory=dict)
    preference: tuple[str, Options] | None = None
    time_limit: float = DEFAULT_SECONDS
    view: AnyView = View.WATCH
    revision: int = 0
    users_instance: tuple[Instance, Origin] | None = None
    replay: Recording | None = None
    detour: tuple[str, Options] | None = None
    opening: PlayerData = field(default_factory=PlayerData)
    upload_unread: bool = False
    lesson: str | None = None
    draws_from_player: bool = False
    _view_states: dict[type, tuple[object, object]] = field(default_factory=dict, repr=False)

    @property
    def problem(self) -> str:
        return self.instance.problem

    def key(self, name: str) -> str:
        """Return a widget or session key that the other problems' pages do not share."""
        return f"{self.problem}-{name}"

    def view_state(self, kind: type[State], make: Callable[[], State], about: object = None) -> State:
        """Return the state that a view keeps for this instance, or `make` it. Loading an instance drops it.

        A state that depends on more than the instance names that as `about`, and is dropped when it differs.
        """
        state, was_about = self._view_states.get(kind, (None, None))
        if state is None or was_about != about:
            state = make()
            self._view_states[kind] = (state, about)
        return cast(State, state)

    def keep(self, state: object) -> None:
        """Make this its view's state for the current instance, as a view does that has just loaded one."""
        self._view_states[type(state)] = (state, None)

    def holds(self, state: object) -> bool:
        """Tell whether a view's state has not been dropped. A callback or a job may outlive it."""
        held, _ = self._view_states.get(type(state), (None, None))
        return held is state

    def load(self, instance: Instance, origin: Origin, wanted: tuple[str, Options] | None = None) -> None:
        """Take a new instance, with the `wanted` method, else the preferred one, else an exact one."""
        self.instance = instance
        self.origin = origin
        self.revision += 1
        self._view_states.clear()
        self.upload_unread = False
        self.lesson = None
        if origin != "sample":
            self.users_instance = (instance, origin)
        problem = problem_named(self.problem)
        exact: tuple[str, Options] = (problem.exact_method(instance).name, {})
        method, options = wanted or self.preference or exact
        caveat = problem.method(method).caveat(instance)
        if caveat and caveat.refuses:
            method, options = exact
        # The options that are tuples hold forced and forbidden items, which belong to the old instance.
        self._use(method, {name: value for name, value in options.items() if not isinstance(value, tuple)})

    def revise(self, instance: Instance) -> None:
        """Take a changed copy of the instance. A changed sample becomes the user's own."""
        self.load(instance, "changed sample" if self.origin in ("sample", "link") else self.origin)

    def load_drawing(self, instance: Instance) -> None:
        """Take the editor's instance. Whoever came from the player keeps the method that they watched."""
        watched = (self.method, self.options) if self.draws_from_player else None
        self.load(instance, "drawing", self.preference or watched)

    def load_sample(self, sample: Sample, instance: Instance) -> None:
        self.load(instance, "sample")
        self.choose(sample.method)

    def open_lesson(self, lesson: Lesson) -> None:
        """Show a lesson. Its sample takes the place of another sample, but never of the user's own work."""
        if self.origin == "sample":
            self.load_sample(lesson.sample, lesson.instance)
        self.view, self.lesson = View.LESSON, lesson.name

    def choose(self, method: str, options: Options | None = None) -> None:
        """Set the method for this instance only."""
        self.preference = None
        self._use(method, options or {})

    def prefer(self, method: str, options: Options | None = None) -> None:
        """Set the method for this instance and the user's next ones."""
        self.preference = (method, options or {})
        self._use(*self.preference)

    def _use(self, method: str, options: Options) -> None:
        self.method, self.options = method, options
        self.replay = self.detour = None
        self.opening = {}

    def show(self, view: AnyView) -> None:
        if view == View.EDITOR and self.view != View.EDITOR:
            self.draws_from_player = self.view in (View.WATCH, View.LESSON)
        self.view = view

    def show_result(self) -> None:
        """Open a trace, a sample or a link in the player, and the user's own instance on its answer.

        A drawing goes back to the player if it was begun there.
        """
        made_to_be_watched = self.replay is not None or self.origin in ("sample", "link")
        returns_to_player = self.view == View.EDITOR and self.draws_from_player
        self.view = View.WATCH if made_to_be_watched or returns_to_player else View.ANSWER

    def request(self) -> Request:
        """Return the run that is being watched."""
        if self.detour:
            return Request(self.instance, *self.detour, self.time_limit)
        if self.replay:
            return self._replay_request(self.replay)
        return Request(self.instance, self.method, self.options, self.time_limit)

    def _replay_request(self, replay: Recording) -> Request:
        return Request(self.instance, replay.result.method, replay.options, recording=replay)

    def untraced_request(self) -> Request:
        """Return the run whose answer is shown. An uploaded trace has its answer already."""
        if self.replay:
            return replace(self._replay_request(self.replay), traced=False)
        return self.answer_request(self.method, **self.options)

    def answer_request(self, method: str = "auto", **options: Any) -> Request:
        """Return a request for an answer alone, without a trace."""
        name = problem_named(self.problem).method(method).name
        return Request(self.instance, name, options, self.time_limit, traced=False)


def first_request(problem: str) -> Request:
    """Return the run that a first visit shows, which the home page uses too."""
    sample, instance = first_sample(problem)
    return Workspace(instance, sample.method).request()


def workspace_for(problem: str) -> Workspace:
    workspaces: dict[str, Workspace] = st.session_state.setdefault("workspaces", {})
    if problem not in workspaces:
        sample, instance = first_sample(problem)
        workspaces[problem] = Workspace(instance, sample.method)
    return workspaces[problem]
