"""The best radius for p = 1, 2, …: how much each further site is worth."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from boundwalk.solvers.algorithms.decisions import Decisions
from boundwalk.solvers.center.cover_search.algorithm import RadiusSearch
from boundwalk.solvers.center.cover_search.narration import CoverSearchNarrator
from boundwalk.solvers.center.cover_search.watchlist import Watchlist
from boundwalk.solvers.center.farthest_first.algorithm import raise_remote_bound
from boundwalk.solvers.center.instance import CenterInstance
from boundwalk.solvers.center.model import Model
from boundwalk.solvers.center.result import CenterRun
from boundwalk.solvers.runs.run import Run, Stopped

# One value of p may take this many times its even share of the time that is left.
_MOST_SHARES = 3


class BestRadius(NamedTuple):
    """The optimum for `p` lies from `lower` to `upper`, which is the radius of the `sites`.

    The bounds are equal once it is proved. `upper` is infinite if no solution was found, and so is `lower`
    if there is none.
    """

    p: int
    lower: float
    upper: float
    sites: list[str]


def best_radii(instance: CenterInstance, run: Run, most: int) -> Iterator[BestRadius]:
    """Yield the best radius for each p from 1 to `most`, whatever the instance's own p.

    Each search starts from the sites and the watched clients of the one before. The series ends early when
    no further site can help, or when the run must stop. Under a time limit, a p that is too hard yields
    its bounds, and leaves time for the others.
    """
    model = Model(instance, Decisions())
    watchlist = Watchlist(model)
    most = min(most, len(instance.sites))
    for p in range(1, most + 1):
        if run.must_stop():
            return
        run_for_p: CenterRun = Run(
            run.seconds_left() * min(1, _MOST_SHARES / (most - p + 1)), stop=run.must_stop
        )
        run_for_p.precision = instance.precision
        observer = CoverSearchNarrator(run_for_p, model)
        model.budget, model.proof = p, None
        own_sites, least = raise_remote_bound(model, run_for_p, observer)
        worst = model.offer(model.best_sites, run_for_p, observer)[1].argmax()
        model.offer(np.union1d(model.best_sites, own_sites[worst]), run_for_p, observer)
        with suppress(Stopped):
            watchlist.add(np.array([worst]), run_for_p)
            RadiusSearch(model, watchlist, run_for_p, observer).close_gap()
        sites = run_for_p.incumbent[1]["sites"] if run_for_p.incumbent else []
        yield BestRadius(
            p, run_for_p.upper if model.is_solved(run_for_p) else run_for_p.lower, run_for_p.upper, sites
        )
        if run_for_p.precision.at_most(run_for_p.upper, least.max()):
            return
