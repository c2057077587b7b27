"""The description of a problem's page."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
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
from boundwalk.solvers.recording import AnyInstance
from boundwalk.solvers.registry import packages_of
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
class WhyNot(Generic[AnyInstance, Solution]):
    """How a user forces or forbids a decision.

    `pickers(instance)` gives a label and the choices of each drop-down. `decision(instance, picks)`
    turns the picked positions into an item for the fastest method's option `force` or `forbid`.
    `changes(instance, before, after)` says how two solutions differ, and `draw(stage, instance,
    before, after)` shows it in one step.
    """

    pickers: Callable[[AnyInstance], Mapping[str, Sequence[str]]]
    decision: Callable[[AnyInstance, Sequence[int]], Any]
    changes: Callable[[AnyInstance, Solution, Solution], list[str]]
    draw: Callable[[Stage, AnyInstance, Solution, Solution], None]


@dataclass(frozen=True)
class Referral:
    """Another problem that probably asks what the user means. `convert()` gives its instance."""

    reason: str
    label: str
    convert: Callable[[], Instance]


@dataclass(frozen=True)
class MethodDisplay:
    """How a method is shown: its picture, the meanings of its symbols, and its questions."""

    scene: type[Scene]
    glossary: type[Glossary[Any]] = Glossary
    quiz: type[Quiz[Any]] = Quiz


@dataclass(frozen=True, kw_only=True)
class Profile(Generic[AnyInstance, Solution]):
    """What the workbench knows about a problem. A view that needs a part which is left out is not offered.

    Attributes:
        name: The problem's name in the library.
        title: Its name on the screen.
        pitch: The problem in plain words.
        goal: The line above the player.
        model: Its statement in Markdown with LaTeX.
        objective: The name of what is minimised.
        samples: The instances to choose from. A first visit shows the first.
        displays: How each method is shown, by the method's name.
        draw_instance: Draws an instance before it is solved. The text names what the form is setting.
        draw_solution: Draws the solution alone, or the cause of infeasibility.
        answer_name: The heading of the solution's table.
        answer_table: Gives the solution as rows, headings first.
        export_only: The headings of the columns that are left out on screen.
        form: Gives the fields that say what to solve.
        referral: May suggest another problem for the same data.
        draw_elements: Shows what a finding or a repair is about.
        families: The kinds of random instance.
        exercises: For a method's name, a function from `seed=…` to an instance for homework.
        why_not: How a user forces or forbids a decision.
        attempt: Starts a solution that the user builds by hand. It needs `why_not`.
        editor_button: The label of the button that opens the editor.
    """

    name: str
    title: str
    pitch: str
    goal: str
    model: str
    objective: str
    samples: tuple[Sample, ...]
    displays: Mapping[str, MethodDisplay]
    draw_instance: Callable[[Stage, AnyInstance, str], None]
    draw_solution: Callable[[Stage, AnyInstance, Result], None]
    answer_name: str
    answer_table: Callable[[AnyInstance, Solution], list[list[Any]]]
    export_only: tuple[str, ...] = ()
    form: Callable[[AnyInstance, Form], list[Field]] = lambda instance, form: []
    referral: Callable[[AnyInstance], Referral | None] = lambda instance: None
    draw_elements: Callable[[Stage, AnyInstance, Elements], None] | None = None
    families: tuple[Family, ...] = ()
    exercises: Mapping[str, Callable[..., AnyInstance]] = field(default_factory=dict)
    why_not: WhyNot[AnyInstance, Solution] | None = None
    attempt: Callable[[AnyInstance], Attempt[Any, Solution]] | None = None
    editor_button: str = "Draw"


def profile_of(problem: str) -> Profile:
    profile: Profile = import_module(f"{packages_of(problem).page}.profile").PROFILE
    return profile
