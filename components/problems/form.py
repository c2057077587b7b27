"""The state of a form, and the kinds of field from which one is described."""

import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from boundwalk.solvers.readwrite.goal import Goal
from boundwalk.solvers.wording import number


@dataclass(frozen=True)
class Form:
    """`goal` has only what the user has changed. `focus` names the facility or worker that is being set."""

    goal: Goal = field(default_factory=dict)
    focus: str = ""

    def with_keyword(self, keyword: str, value: object) -> "Form":
        """Set a keyword. None returns it to what the file says."""
        return replace(self, goal=_with(self.goal, keyword, value))

    def with_entry(self, keyword: str, name: str | None, value: object) -> "Form":
        """Set one entry of a keyword that maps names to values."""
        return self.with_keyword(keyword, _with(self.goal.get(keyword, {}), name, value) or None)

    def with_focus(self, name: str) -> "Form":
        return replace(self, focus=name)


def _with(mapping: Any, key: object, value: object) -> dict[Any, Any]:
    return {name: entry for name, entry in {**mapping, key: value}.items() if entry is not None}


@dataclass(frozen=True)
class NumberField:
    """Like every field, it shows a `value`, and `change` returns the form for another. None is a blank."""

    label: str
    value: float | None
    change: Callable[[Any], Form]
    least: int = 0
    whole: bool = True
    placeholder: str = ""


@dataclass(frozen=True)
class TextField:
    label: str
    value: str
    change: Callable[[Any], Form]


@dataclass(frozen=True)
class ChoiceField:
    """One of `options`. With `by_row`, a click on a row of the picture's table chooses it too."""

    label: str
    value: str
    change: Callable[[Any], Form]
    options: Sequence[str]
    by_row: bool = False
    long_names: bool = False


@dataclass(frozen=True)
class NamesField:
    """Some of `options`, the vertices. A click on a vertex in the picture adds or removes it."""

    label: str
    value: list[str]
    change: Callable[[Any], Form]
    options: Sequence[str]
    placeholder: str


Field = NumberField | TextField | ChoiceField | NamesField


def clicked(fields: Sequence[Field], target: str) -> Form | None:
    """Return the form after a click on `target`, such as "network/v3", or None if no field takes it."""
    element = re.fullmatch(r"\w+/([vrc])(\d{1,9})(,\d+)?", target)
    if element is None:
        return None
    is_vertex, index = element[1] == "v", int(element[2])
    for form_field in fields:
        if isinstance(form_field, NamesField) and is_vertex and index < len(form_field.options):
            name = form_field.options[index]
            others = [other for other in form_field.value if other != name]
            return form_field.change(others if name in form_field.value else [*others, name])
        if (
            isinstance(form_field, ChoiceField)
            and form_field.by_row
            and not is_vertex
            and index < len(form_field.options)
        ):
            return form_field.change(form_field.options[index])
    return None


def common_value(values: Collection[float]) -> float | None:
    """Return the value that all share, or None."""
    distinct = set(values)
    return distinct.pop() if len(distinct) == 1 else None


def spread(values: Collection[float]) -> str:
    """Return a placeholder such as "1 to 3", for values that differ."""
    return f"{number(min(values))} to {number(max(values))}" if len(set(values)) > 1 else ""


def picked_vertices(names: list[str], vertices: Sequence[str], chosen: object) -> tuple[list[str], str]:
    """Return the value and the placeholder of a field of vertices, which is empty if it stands for all.

    `chosen` is what the goal has for the field. A list that the user made is shown even if it has them all,
    so that they can take some out.
    """
    is_all = len(names) == len(vertices) and not isinstance(chosen, list)
    start = f"All {len(vertices):,} vertices" if names else "None"
    return [] if is_all else names, f"{start}. Pick by name, or click in the picture"
