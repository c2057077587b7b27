"""How a method describes itself."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.events import COMMON_KINDS, EventKind
from boundwalk.solvers.wording import listing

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
