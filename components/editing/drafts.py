"""Drafts: instances in the form that the editor changes, which need not be complete."""

from copy import deepcopy
from importlib import import_module
from importlib.util import find_spec
from typing import Any

from boundwalk.components.editing.drafting import Drafting
from boundwalk.components.editing.network_drafts import rearranged
from boundwalk.solvers import InputError, Instance, from_dict
from boundwalk.solvers.instances.limits import LARGEST_NUMBER
from boundwalk.solvers.instances.table_network import TableNetwork
from boundwalk.solvers.registry import files_of, packages_of

# Its keys are those of the problem's own type of draft, and the instance's plain fields.
Draft = dict[str, Any]

SIZE_LIMITS = {
    "vertices": 200,
    "edges": 1_000,
    "facilities": 20,
    "workers": 100,
    "tasks": 100,
    "clients": 60,
    "sites": 60,
}
EDITED = " (edited)"


def has_editor(problem: str) -> bool:
    return find_spec(_module_name(problem)) is not None


def _module_name(problem: str) -> str:
    return f"{packages_of(problem).page}.draft"


def _drafting(problem: str) -> Drafting[Any]:
    drafting: Drafting[Any] = import_module(_module_name(problem)).DRAFTING
    return drafting


def blank(problem: str) -> Draft:
    """Return the draft that "Start from nothing" gives."""
    return deepcopy(dict(_drafting(problem).blank))


def size_error(instance: Instance) -> str | None:
    """Return a sentence on why an instance is too large for the editor, or None if it fits."""
    for what, size in _drafting(instance.problem).sizes(instance).items():
        if size > SIZE_LIMITS[what]:
            return f"This instance has {size:,} {what}, and the editor takes at most {SIZE_LIMITS[what]:,}."
    if isinstance(getattr(instance, "network", None), TableNetwork):
        return "This instance has a table of distances, and the editor needs a list of edges."
    return None


def edited_title(title: str) -> str:
    return title.removesuffix(EDITED) + EDITED if title else ""


def draft_of(instance: Instance) -> Draft:
    plain = instance.plain_content()
    # It would no longer be true of the edited instance.
    plain.pop("description", None)
    return {"title": instance.title, **plain, **_drafting(instance.problem).draft_of(instance)}


def instance_of(draft: Any, problem: str) -> Instance:
    """Return the instance of a draft from the browser. Raise InputError if it is unfinished or damaged."""
    return _instance(draft, problem, must_be_finished=True)


def _instance(draft: Any, problem: str, *, must_be_finished: bool) -> Instance:
    drafting = _drafting(problem)
    try:
        # An optional field may be absent, but what even a blank draft has must be there.
        names = [name for name in files_of(problem).plain_fields if name in draft or name in drafting.blank]
        content = {name: draft[name] for name in names}
        content.update(drafting.content_of(draft))
        if must_be_finished:
            drafting.check_finished(draft)
    except (LookupError, TypeError, OverflowError):
        raise InputError("The drawing is damaged. Undo, or start from nothing.") from None
    instance = from_dict(content, problem)
    if too_large := size_error(instance):
        raise InputError(too_large)
    return instance


def recovered(stored: object, problem: str) -> Draft | None:
    """Return a checked copy of a draft that a browser stored, or None if it is damaged."""
    if not isinstance(stored, dict):
        return None
    if stored.get("vertices") == []:
        return blank(problem)
    try:
        draft = draft_of(_instance(stored, problem, must_be_finished=False))
    except InputError:
        return None
    scale = stored.get("scale")
    if "scale" in draft and isinstance(scale, int | float) and 0 < scale <= LARGEST_NUMBER:
        draft["scale"], draft["measured"] = scale, stored.get("measured") is True
    return draft


def arranged(instance: Instance) -> list[list[float]] | None:
    """Return an automatic layout, or None for points without edges, whose positions are their distances."""
    network = getattr(instance, "network", None)
    return None if network is None else rearranged(network)
