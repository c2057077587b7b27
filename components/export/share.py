"""Share links: an instance, a method and its options, packed into one query parameter."""

import base64
import json
import zlib
from typing import Any

from boundwalk.solvers import InputError, Instance, from_dict
from boundwalk.solvers.registry import problem_named

FORMAT = 1
# Reverse proxies refuse a request line of more than 8 kB unless told otherwise.
LONGEST_CODE = 6_000
_MOST_UNPACKED_BYTES = 400_000
# A larger instance hardly ever fits, and trying would slow every rerun of its page.
_MOST_NUMBERS = 30_000


def encode(instance: Instance, method: str, options: dict[str, Any]) -> str | None:
    """Return the value of a link's `run` parameter, or None if it would be too long."""
    if instance.size > _MOST_NUMBERS:
        return None
    content = {"format": FORMAT, "instance": instance.to_dict(), "method": method, "options": options}
    text = json.dumps(content, separators=(",", ":")).encode()
    code = base64.urlsafe_b64encode(zlib.compress(text, 9)).decode().rstrip("=")
    return code if len(code) <= LONGEST_CODE and len(text) <= _MOST_UNPACKED_BYTES else None


def decode(code: str, problem: str) -> tuple[Instance, str, dict[str, Any]]:
    try:
        packed = base64.urlsafe_b64decode(code + "==")
        content = json.loads(zlib.decompressobj().decompress(packed, _MOST_UNPACKED_BYTES + 1))
        version, data, name = content["format"], content["instance"], content["method"]
        options = dict(content["options"])
    except (ValueError, LookupError, TypeError, RecursionError, zlib.error):
        raise InputError(
            "This share link is damaged or cut short. Ask for it again, or for the file."
        ) from None
    if version != FORMAT:
        raise InputError(f"This share link has the format {version!r}. Open it with a newer Boundwalk.")
    method = problem_named(problem).method(name)
    return from_dict(data, problem), method.name, method.changes({str(key): options[key] for key in options})
