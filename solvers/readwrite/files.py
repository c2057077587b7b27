"""Tells a file's kind from its content, and hands it to that kind's reader."""

import re
from collections.abc import Mapping
from typing import Any

from ..instance import Instance
from . import orlibrary
from .assembly import assemble, check_problem
from .document import parse_json, read_document
from .overrides import checked
from .reading import Reading
from .source import Source, decode, fetch
from .steinlib import read_steinlib


def read(
    source: Source, problem: str, tables: Mapping[str, Source] | None = None, **overrides: Any
) -> Instance:
    """Read an instance. Its `notes` tell how the file was understood."""
    reading = Reading(check_problem(problem), checked(overrides))
    text = decode(fetch(source).content, reading)
    if re.search(r"(?im)^\s*section\s+graph", text):
        parts = read_steinlib(text, reading)
    elif orlibrary.is_pmed(text):
        parts = orlibrary.read_pmed(text, reading)
    elif orlibrary.is_set_cover(text):
        parts = orlibrary.read_set_cover(text, reading)
    else:
        parts = read_document(parse_json(text), reading)
    return assemble(parts, reading)
