"""The description of a problem's page."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from importlib import import_module
from typing import Any, Generic

from boundwalk.components.problems.attempt import Attempt
from boundwalk.components.problems.form import Field, Form
from boundwalk.components.scenes.glossary import Glossary
from boundwalk.components.scenes.questions.quiz import Quiz
from boundwalk.components.scenes.scene import Scene
from boundwalk.components.scenes.stage import Stage
from boundwalk.solvers import Instance, Result
from boundwalk.solvers.inspection.report import Elements
from boundwalk.solvers.results.result import Solution


@dataclass(frozen=True)
class GeneratorParameter:
    """A keyword of a generator: one of `choices`, or a number from `least` to `most`."""

    name: str
    label: str
    default: float | str
    least: float = 0
    most: float = 0
    choices: tuple[str, ...] = ()


@dataclass(frozen=True)
class Family:
    """Random instances, from `generate(seed=…, **parameters)`."""

    title: str
    generate: Callable[..., Instance]
    parameters: tuple[GeneratorParameter, ...]


@dataclass(frozen=True)
class Sample:
    """A file in `sample_instances/<problem>/`, and the method that shows what it teaches.

    On a `large` one, other methods may run until the time limit.
    """

    file: str
    method: str
    large: bool = False


@dataclass(frozen=True)
class WhyNot(Generic[Solution]):
    """How a user forces or forbids a decision.

    `pickers(instance)` gives a label and the choices of each drop-down. `decision(instance, picks)`
    turns the picked positions into an item for the fastest method's option `force` or `forbid`.
    `changes(instance, before, after)` says how two solutions differ, and `draw(stage, instance,
    before, after)` shows it in one step.
    """

    pickers: Callable[[Any], Mapping[str, Sequence[str]]]
    decision: Callable[[Any, Sequence[int]], Any]
    changes: Callable[[Any, Solution, Solution], list[str]]
    draw: Callable[[Stage, Any, Solution, Solution], None]


@dataclass(frozen=True)
class Referral:
    """Another problem that probably asks what the user means. `convert()` gives its instance."""

    reason: str
    label: str
    convert: Callable[[], Instance]


@dataclass(frozen=True)
class Profile(Generic[Solution]):
    """`pitch` is the problem in plain words, and `model` its statement in Markdown with LaTeX.

    `goal` is the line above the player, and `glossaries` explain each method's symbols.

    `objective` names what is minimised. `answer_table(instance, solution)` gives the solution as
    rows, headings first; the columns headed `export_only` are left out on screen. `draw_solution(stage,
    instance, result)` draws the solution alone, or the cause of infeasibility. A first visit shows the
    first sample. `editor_button` labels the button that opens the editor.

    `scenes` and `quizzes` are by method.

    `form(instance, form)` gives the fields that say what to solve, and `draw_instance(stage, instance,
    focus)` the picture beside them. `referral(instance)` may suggest another problem for the same data.
    `draw_elements(stage, instance, elements)` shows what a finding or a repair is about.
    `attempt(instance)` starts a solution that the user builds by hand.
    """

    name: str
    title: str
    pitch: str
    goal: str
    model: str
    objective: str
    samples: tuple[Sample, ...]
    families: tuple[Family, ...]
    scenes: Mapping[str, type[Scene]]
    glossaries: Mapping[str, type[Glossary[Any]]]
    quizzes: Mapping[str, type[Quiz[Any]]]
    form: Callable[[Any, Form], list[Field]]
    draw_instance: Callable[[Stage, Any, str], None]
    draw_elements: Callable[[Stage, Any, Elements], None]
    answer_name: str
    answer_table: Callable[[Any, Solution], list[list[Any]]]
    draw_solution: Callable[[Stage, Any, Result], None]
    why_not: WhyNot[Solution]
    attempt: Callable[[Any], Attempt[Any, Solution]]
    export_only: tuple[str, ...] = ()
    editor_button: str = "Draw"
    referral: Callable[[Any], Referral | None] = lambda instance: None


def profile_of(problem: str) -> Profile:
    profile: Profile = import_module(f"boundwalk.components.problems.{problem}.profile").PROFILE
    return profile
