"""The plain fields of an instance class: those that are saved, read and edited by their type alone."""

from dataclasses import Field, fields
from functools import cache
from typing import Any, Literal, get_type_hints

Kind = Literal["text", "number", "names"]
_KINDS: dict[Any, Kind] = {str: "text", int: "number", float: "number", tuple[str, ...]: "names"}


@cache
def plain_fields(instance_type: Any) -> dict[str, Kind]:
    """Return the kind of every field that the class does not lay out itself. The notes are never saved."""
    types = get_type_hints(instance_type)
    return {
        field.name: _kind(field, types[field.name])
        for field in fields(instance_type)
        if field.name not in (*instance_type.laid_out, "notes")
    }


def _kind(field: Field[Any], declared: object) -> Kind:
    for plain_type, kind in _KINDS.items():
        # A file says None by leaving the key out, so None comes back only if it is the default.
        is_optional = declared == plain_type | None and field.default is None
        if declared == plain_type or is_optional:
            return kind
    raise TypeError(
        f"The field {field.name} is not a text, a number or a tuple of names, so it cannot be saved by its "
        "type. List it in `laid_out`, and write it in `_content`."
    )
