"""The center methods as users see them. Each joins an algorithm to its narrator."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import TypeVar

from ..decisions import decision_options
from ..method import Method
from .cover_search import cover_search
from .events import COVER_SEARCH_KINDS, FARTHEST_FIRST_KINDS
from .farthest_first import farthest_first
from .instance import CenterInstance
from .model import Model, read_decisions
from .narration.cover_search import CoverSearchNarrator
from .narration.farthest_first import FarthestFirstNarrator
from .result import CenterRun

Narrator = TypeVar("Narrator", bound=FarthestFirstNarrator)
_OPTIONS = decision_options("sites", "Sites, by name, that must open.", "Sites, by name, that must not open.")


def _run(
    algorithm: Callable[[Model, CenterRun, Narrator], object],
    narrator_type: type[Narrator],
    instance: CenterInstance,
    run: CenterRun,
    force: Sequence[object],
    forbid: Sequence[object],
) -> str:
    model = Model(instance, read_decisions(instance, force, forbid))
    run.certificate = model.decisions.map(instance.sites.__getitem__).to_certificate()
    narrator = narrator_type(run, model)
    if model.is_contradictory:
        narrator.decisions_contradict()
        return ""
    algorithm(model, run, narrator)
    return narrator.finished()


FARTHEST_FIRST = Method(
    name="farthest-first",
    title="Farthest first",
    summary="Opens a site for the client who is served worst, p times. Quick, with a bound, but not exact.",
    function=partial(_run, farthest_first, FarthestFirstNarrator),
    pseudocode={
        "remote": "lower bound ← the radius with every site open",
        "while": "while fewer than p sites are open:",
        "open": "  open the site nearest to the worst served client",
        "best": "  best so far ← the costliest trip",
        "apart": "two of the p + 1 worst served must share: bound",
        "end": "return the best so far",
    },
    options=_OPTIONS,
    events=FARTHEST_FIRST_KINDS,
)

COVER_SEARCH = Method(
    name="cover-search",
    title="Cover search",
    summary="Narrows the radius, and tests each by covering a few watched clients. Exact and fastest.",
    function=partial(_run, cover_search, CoverSearchNarrator),
    pseudocode={
        "greedy": "run farthest first; watch the clients it picks",
        "radius": "while the bounds differ, try a radius between:",
        "reduce": "  drop dominated sites and clients, if need be",
        "cover": "  find p sites that reach the watched clients",
        "best": "  if they beat the best so far: keep them",
        "watch": "  if clients are left out: watch some; cover again",
        "raise": "  if there are no such sites: raise the bound",
        "defer": "  if that is hard to tell: come back later",
        "end": "return the best so far",
    },
    options=_OPTIONS,
    events=COVER_SEARCH_KINDS,
)
