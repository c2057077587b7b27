"""`cover-search` as users see it: the algorithm joined to its narrator."""

from functools import partial

from boundwalk.solvers.center.cover_search.algorithm import cover_search
from boundwalk.solvers.center.cover_search.events import COVER_SEARCH_KINDS
from boundwalk.solvers.center.cover_search.narration import CoverSearchNarrator
from boundwalk.solvers.center.farthest_first.method import OPTIONS, run_narrated
from boundwalk.solvers.method import Method

COVER_SEARCH = Method(
    name="cover-search",
    title="Cover search",
    summary="Narrows the radius, and tests each by covering a few watched clients. Exact and fastest.",
    function=partial(run_narrated, cover_search, CoverSearchNarrator),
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
    options=OPTIONS,
    events=COVER_SEARCH_KINDS,
)
