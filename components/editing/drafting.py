"""How a problem describes its drafts. Each has a `Drafting`, named `DRAFTING`, in its own draft.py.

A draft refers to vertices by index, so that renaming one changes nothing else. Every table and every
position is filled in. Browsers store drafts, so the keys keep their spelling;
`components/web/types/drafts.d.ts` has their types for the browser.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Generic

from boundwalk.solvers.readwrite.files import InstanceT


@dataclass(frozen=True)
class Drafting(Generic[InstanceT]):
    """The functions deal only with the fields that an instance lays out. drafts.py carries the plain ones.

    Attributes:
        blank: The draft that "Start from nothing" gives.
        sizes: Counts what an instance has, by the keys of `SIZE_LIMITS`.
        draft_of: Returns an instance as a draft.
        content_of: Returns a draft as the JSON format has it.
        check_finished: Refuses a draft that makes a valid instance, but one with nothing to solve yet.
    """

    blank: Mapping[str, object]
    sizes: Callable[[InstanceT], dict[str, int]]
    draft_of: Callable[[InstanceT], Mapping[str, object]]
    content_of: Callable[[Any], Mapping[str, object]]
    check_finished: Callable[[Any], None] = lambda draft: None
