"""Lets one line declare a keyword of `read`, both for a type checker and for the flags and the app."""

from typing import Any, get_args, get_type_hints


def declarations(keywords: type) -> dict[str, Any]:
    """Return the declaration of each key in a `TypedDict` of `name: Annotated[type, declaration]`."""
    hints = get_type_hints(keywords, include_extras=True)
    return {name: get_args(hint)[1] for name, hint in hints.items()}
