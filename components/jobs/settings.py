"""The server's limits, each of which an environment variable can change."""

import os

from boundwalk.solvers import InputError


def _setting(name: str, default: int) -> int:
    text = os.environ.get(name, str(default))
    if not text.isdecimal() or int(text) == 0:
        raise InputError(f"The environment variable {name} is {text!r}. Make it a whole number above 0.")
    return int(text)


SOLVERS = _setting("BOUNDWALK_SOLVERS", 4)
READERS = _setting("BOUNDWALK_READERS", 2)
READ_SECONDS = _setting("BOUNDWALK_READ_SECONDS", 120)
QUEUE = _setting("BOUNDWALK_QUEUE", 60)
MOST_SECONDS = _setting("BOUNDWALK_MAX_SECONDS", 300)
MEMORY_MB = _setting("BOUNDWALK_MEMORY_MB", 4096)
CACHE_MB = _setting("BOUNDWALK_CACHE_MB", 64)
