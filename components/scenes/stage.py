"""The stage on which a scene draws, one step at a time."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, TypeVar

from boundwalk.components.scenes.description import (
    Drawn,
    QuestionDescription,
    ViewDescription,
)
from boundwalk.components.scenes.marks import Mark, StatusMarks
from boundwalk.components.scenes.question import Question
from boundwalk.components.scenes.views import Panel, View

AnyPanel = TypeVar("AnyPanel", bound=Panel[Any])


class Stage:
    """Collects the views, and for each step what changed on them and what may be asked about it.

    The search tree needs no drawing: it grows from the events that name a `node`.
    """

    def __init__(self) -> None:
        self.status = View("status", StatusMarks)
        self.status_names: dict[str, str] = {}
        # Only a whole run knows which colours are never drawn. A picture that clicks change does not.
        self.trims_legends = False
        self._panels: list[Panel[Any]] = []
        self._step: Drawn = {}

    def add(self, panel: AnyPanel) -> AnyPanel:
        """Declare a view. The first of each slot is in front, unless a step shows another."""
        if any(panel.name == other.name for other in self._panels):
            raise ValueError(f"Two views are both called {panel.name!r}, and would share their marks.")
        self._panels.append(panel)
        return panel

    def show(self, panel: Panel[Any]) -> None:
        """Bring a view to the front for this step."""
        self._step.setdefault("show", []).append(panel.name)

    def touch(self, *targets: str) -> None:
        """Name the elements at whose breakpoints this step stops. By default, those that the step marks."""
        self._step.setdefault("touches", []).extend(targets)

    def ask(self, question: Question) -> None:
        """Have predict mode ask this before the step is shown."""
        for view, layer in question.target.layers.items():
            for key, mark in layer.current.items():
                view.register_mark(key, mark)
        description = question.describe()
        description["looks"] = {
            panel.name: panel.number_looks(
                description["marks"].get(panel.name, {}), alone=panel.name in description["alone"]
            )
            for panel in self._panels
        }
        self._step.setdefault("questions", []).append(description)

    def ask_choice(self, prompt: str, choices: Sequence[str], right: Iterable[str]) -> None:
        """Ask over the previous step's picture, with no explanation, as scenes for release 1.0 do."""
        question: QuestionDescription = {
            "prompt": prompt,
            "kind": "choice",
            "choices": list(choices),
            "right": list(right),
        }
        self._step.setdefault("questions", []).append(question)

    def offer_run(self, label: str, method: str, options: Mapping[str, Any]) -> None:
        """Offer a button that opens another run on this instance, such as the one behind a bound."""
        self._step["run"] = {"label": label, "method": method, "options": dict(options)}

    def end_step(self) -> Drawn:
        """Return what the scene did since the last call."""
        step, self._step = self._step, {}
        for view in (self.status, *self._panels):
            changes, flashes = view.keep.take_changes(), view.flash.current
            if changes:
                step.setdefault("keep", {})[view.name] = changes
            if flashes:
                step.setdefault("flash", {})[view.name] = flashes
                view.flash = type(view.flash)()
            for key, mark in (*changes.items(), *flashes.items()):
                view.register_mark(key, mark or Mark())
            if isinstance(view, Panel):
                view.note_looks(changes)
                step.setdefault("looks", {})[view.name] = view.number_looks(flashes)
        return step

    def describe_views(self) -> list[ViewDescription]:
        if self.trims_legends:
            for panel in self._panels:
                panel.trim_legend()
        return [panel.describe() for panel in self._panels]

    def describe_unlisted(self) -> dict[str, list[list[str]]]:
        """Return what each view's legend leaves out, by the `looks` of a step or a question."""
        return {panel.name: panel.unlisted() for panel in self._panels}
