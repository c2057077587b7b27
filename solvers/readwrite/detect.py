"""Recognises the format of a text file from its content."""

import re

from ..errors import InputError
from .benchmarks.orlibrary import is_pmed, is_set_cover
from .report import Reading

_LEADING_COMMENTS = r"(?:\s*+(?:#|//)[^\n]*+)*+\s*+"
# Patterns for the start of each format, tried in this order.
_SIGNATURES = {
    "json": _LEADING_COMMENTS + r"""(?:\{\s*(?:["'“}/#]|\w+\s*:|$)|\[\s*[\[{\]]|/\*)""",
    "graphml": r"\s*<(?:\?xml|!|(?:\w+:)?graphml|gexf|html|table)",
    "steinlib": _LEADING_COMMENTS + r"(?:33d32945|section[ \t]+(?:comment|graph)[ \t]*\n)",
    "sndlib": _LEADING_COMMENTS + r"(?:\?sndlib|(?:meta|nodes)[ \t]*\(\s*\n)",
    "gml": _LEADING_COMMENTS + r"(?:(?:creator|version)\s[^\n]*+\s*+)*+graph\s*\[",
    "tsplib": _LEADING_COMMENTS
    + r"(?:\w+[ \t]*:[^\n]*+\s*+)*?(?:dimension[ \t]*:[ \t]*\d+[ \t]*\n|edge_weight_type[ \t]*:)",
}


def detect_format(decoded: str, reading: Reading) -> str:
    """Return a key of `KINDS`, or "table" for any table: tables/detect.py works out which kind it is."""
    head = decoded[:100_000]
    for kind, signature in _SIGNATURES.items():
        if re.match(signature, head, re.IGNORECASE):
            return kind
    if re.match(r"(?:c\b[^\n]*+\s*+)*+p [a-z]{2,4} \d+ \d+\s*\n", head):
        raise InputError(
            "The file is in the DIMACS format, which is not read. Save its edges as “u v weight”."
        )
    # These overrides are meant for tables, so the file is not one of OR-Library's lists of numbers.
    if reading.overrides.keys() & {"separator", "labels", "first_row", "ends", "weight", "workers"}:
        return "table"
    if reading.problem == "assignment":
        return "set-cover" if is_set_cover(decoded) else "table"
    return "pmed" if is_pmed(decoded) else "table"
