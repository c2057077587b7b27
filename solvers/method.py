"""How a problem and its methods describe themselves."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Generic

from .errors import InputError, require
from .events import COMMON_KINDS, EventKind
from .inspection.report import Finding, Repair
from .mip import Formulation
from .precision import Precision
from .result import Certificate, Result, Solution
from .run import Run
from .verification import WITHIN_TOLERANCE, Checked, check_figures, proof_of
from .wording import listing

_SWITCH_WORDS = dict.fromkeys(("true", "on", "yes", "1"), True) | dict.fromkeys(
    ("false", "off", "no", "0"), False
)


@dataclass(frozen=True)
class Option:
    """A setting of a method. Its default gives its type: a switch, a whole number, a choice or a list.

    A list holds decisions, such as edges to force; the method itself checks its items.
    """

    name: str
    label: str
    default: bool | int | str | tuple[()]
    help: str
    choices: tuple[str, ...] = ()

    def parse(self, value: Any) -> Any:
        """Accept the value itself or its spelling on a command line."""
        word = str(value).strip().lower()
        if isinstance(self.default, tuple):
            if isinstance(value, str):
                return tuple(item.strip() for item in value.split(",") if item.strip())
            if isinstance(value, list | tuple):
                return tuple(value)
            expected = "a list"
        elif isinstance(self.default, bool):
            if word in _SWITCH_WORDS:
                return _SWITCH_WORDS[word]
            expected = "on or off"
        elif isinstance(self.default, int):
            if word.isdecimal() and len(word) < 19:
                return int(word)
            expected = "a whole number, 0 or more"
        elif word in self.choices:
            return word
        else:
            expected = listing(self.choices, last="or")
        raise InputError(f"The option {self.name} is {value!r}. Make it {expected}.")


@dataclass(frozen=True)
class Caveat:
    """Why a method does not suit an instance: a `label` of a word or two, and the `reason` in full.

    With `refuses`, the method cannot take the instance at all.
    """

    label: str
    reason: str
    refuses: bool = False


def too_large(size: str, search: str) -> Caveat:
    """Return the caveat of an exponential search, for an instance of a `size` such as "80 edges"."""
    return Caveat("slow here", f"With {size}, {search} may not end within the time limit.")


@dataclass(frozen=True)
class Method:
    """One algorithm.

    `function(instance, run, **options)` publishes its findings on the run, and may return a remark
    for the explanation. `pseudocode` maps each line's key to its text, indented by two spaces a
    level; the first line is lit at the start, and the last at the end. `events` lists the kinds of
    event that the method can emit, so that a trace file and a scene can be checked against them.
    `caveat(instance)` says why the method does not suit an instance, if so. It must be quick.
    `free_choices` says what a user who drives the method chooses, and is empty if it cannot be driven.
    """

    name: str
    title: str
    summary: str
    function: Callable[..., str | None]
    pseudocode: Mapping[str, str]
    options: tuple[Option, ...] = ()
    events: tuple[EventKind[...], ...] = ()
    caveat: Callable[[Any], Caveat | None] = lambda instance: None
    free_choices: str = ""

    def can_emit(self, kind: str) -> bool:
        """Tell whether a trace may hold this kind of event. A method that declares none may emit any."""
        return not self.events or any(known.name == kind for known in (*COMMON_KINDS, *self.events))

    def settings(self, given: Mapping[str, Any]) -> dict[str, Any]:
        """Return every option's value: the given ones checked, the others at their defaults."""
        known = {option.name: option for option in self.options}
        settings = {name: option.default for name, option in known.items()}
        for spelling, value in given.items():
            name = spelling.replace("-", "_")
            if name not in known:
                remedy = f"Use {listing(known, most=20, last='or')}." if known else "It takes none."
                raise InputError(f"The method {self.name} has no option {spelling!r}. {remedy}")
            settings[name] = known[name].parse(value)
        return settings

    def changes(self, given: Mapping[str, Any]) -> dict[str, Any]:
        """Return only the options that differ from their defaults, so that equal runs look equal."""
        defaults = self.settings({})
        return {name: value for name, value in self.settings(given).items() if value != defaults[name]}


@dataclass(frozen=True)
class Problem(Generic[Solution, Certificate]):
    """A problem's methods, and what all of them share.

    `introduce(instance)` is the first sentence of a trace. `describe(instance, solution)` puts a
    solution in a sentence. `checker(instance, result, precision)` shares no logic with the methods: it
    raises `CheckError`, or returns what it verified. `certificate_type` is the certificate's `TypedDict`.
    `decisions(instance, force, forbid)` returns those two options as a certificate states them.
    `formulation` is the problem as a mixed-integer programme, for other solvers.
    `solution_table(instance, solution)` gives rows, headings first, and `solution_graph` a NetworkX graph.
    `findings(instance, run)` yields what is odd about an instance, and `repairs(instance, run)` proposes ways
    to mend one that has no solution; the run is only their clock.
    `special_case(instance)` names a method that is made for such instances and exact on them, if any.
    """

    name: str
    methods: tuple[Method, ...]
    fastest: str
    introduce: Callable[[Any], str]
    describe: Callable[[Any, Solution], str]
    solution_table: Callable[[Any, Solution], list[list[Any]]]
    solution_graph: Callable[[Any, Solution], Any]
    checker: Callable[[Any, Result[Solution, Certificate], Precision], Checked]
    certificate_type: type[Certificate]
    decisions: Callable[[Any, Sequence[object], Sequence[object]], Certificate]
    formulation: Formulation
    findings: Callable[[Any, Run], Iterable[Finding]]
    repairs: Callable[[Any, Run], Iterable[Repair]]
    special_case: Callable[[Any], str | None] = lambda instance: None

    def exact_method(self, instance: Any) -> Method:
        """Return the method with which to prove this instance's optimum."""
        return self.method(self.special_case(instance) or self.fastest)

    def check(
        self, instance: Any, result: Result[Solution, Certificate], precision: Precision | None = None
    ) -> Result[Solution, Certificate]:
        """Return the result with what was verified of it, or raise `CheckError`.

        Numbers are compared with the instance's own precision, unless another is given.
        """
        precision = precision or instance.precision
        check_figures(result, precision)
        # The checker would pass over a key that it does not know.
        for key in result.certificate:
            known = key in self.certificate_type.__annotations__
            require(known, f"The certificate holds {key!r}, which the checker does not know.")
        checked = self.checker(instance, result, precision)
        is_exact = precision.tells_apart(result.objective or 0)
        return replace(
            result,
            checks=checked.sentences if is_exact else [*checked.sentences, WITHIN_TOLERANCE],
            solution_verified=result.solution is not None,
            proof=proof_of(result, checked, precision),
        )

    def method(self, name: str) -> Method:
        for method in self.methods:
            if method.name == (self.fastest if name == "auto" else name):
                return method
        names = listing(["auto", *(method.name for method in self.methods)], most=20, last="or")
        raise InputError(f"The {self.name} problem has no method {name!r}. Use {names}.")
