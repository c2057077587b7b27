"""The controls that choose a method and its options."""

import zlib
from collections.abc import Callable
from typing import Any

import streamlit as st

from boundwalk.components.jobs.messages import Options
from boundwalk.components.workbench.binding import bind
from boundwalk.components.workbench.text import say
from boundwalk.solvers import Instance
from boundwalk.solvers.method import Method
from boundwalk.solvers.registry import problem_named


def pick_method(
    instance: Instance, label: str, key: str, current: str, store: Callable[[str], object]
) -> Method:
    problem = problem_named(instance.problem)
    titles = {method.name: title_for(method, instance) for method in problem.methods}
    # The browser knows an option by its text, so other texts need another widget.
    texts = zlib.crc32("".join(titles.values()).encode())
    st.selectbox(
        label,
        titles,
        format_func=titles.__getitem__,
        filter_mode=None,
        **bind(f"{key}-{texts}", current, store),
    )
    return problem.method(current)


def title_for(method: Method, instance: Instance) -> str:
    """Return a method's title, with a word of warning if it does not suit the instance."""
    caveat = method.caveat(instance)
    return f"{method.title} · {caveat.label}" if caveat else method.title


def show_caveat(method: Method, instance: Instance) -> None:
    if caveat := method.caveat(instance):
        say(caveat.reason, "caution")


def pick_options(method: Method, key: str, options: Options, store: Callable[[Options], object]) -> None:
    def changing(name: str) -> Callable[[Any], object]:
        return lambda value: store(method.changes(options | {name: value}))

    for option in method.options:
        if isinstance(option.default, tuple):
            continue
        binding = bind(
            f"{key}-{method.name}-{option.name}",
            options.get(option.name, option.default),
            changing(option.name),
        )
        if isinstance(option.default, bool):
            st.toggle(option.label, help=option.help, **binding)
        elif isinstance(option.default, int):
            st.number_input(option.label, min_value=0, max_value=10**9, step=1, help=option.help, **binding)
        else:
            st.selectbox(
                option.label,
                option.choices,
                format_func=_as_words,
                help=option.help,
                filter_mode=None,
                **binding,
            )


def _as_words(choice: str) -> str:
    return choice.replace("-", " ")


def describe_options(method: Method, options: Options) -> str:
    """Describe the options that differ from their defaults."""
    parts = []
    for option in method.options:
        value = options.get(option.name, option.default)
        if value != option.default:
            parts.append(f"{option.label.lower()}: {_describe_value(value)}")
    return ", ".join(parts)


def _describe_value(value: object) -> str:
    if isinstance(value, bool):
        return "on" if value else "off"
    if isinstance(value, tuple):
        return str(len(value))
    return _as_words(str(value))
