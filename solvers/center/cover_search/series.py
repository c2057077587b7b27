"""The best radius for p = 1, 2, …: how much each further site is worth."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple, cast

import numpy as np

from boundwalk.solvers.algorithms.decisions import Decisions
from boundwalk.solvers.center.cover_search.algorithm import CoverSearchObserver, RadiusSearch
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
    # The searches have no trace, so they never call their observer.
    observer = cast(CoverSearchObserver, None)
    most = min(most, len(instance.sites))
    for p in range(1, most + 1):
        if run.must_stop():
            return
        own: CenterRun = Run(run.seconds_left() * min(1, _MOST_SHARES / (most - p + 1)), stop=run.must_stop)
        own.precision = instance.precision
        model.budget, model.proof = p, None
        own_sites, least = raise_remote_bound(model, own, observer)
        worst = model.offer(model.best_sites, own, observer)[1].argmax()
        model.offer(np.union1d(model.best_sites, own_sites[worst]), own, observer)
        with suppress(Stopped):
            watchlist.add(np.array([worst]), own)
            RadiusSearch(model, watchlist, own, observer).close_gap()
        sites = own.incumbent[1]["sites"] if own.incumbent else []
        yield BestRadius(p, own.upper if model.is_solved(own) else own.lower, own.upper, sites)
        if own.precision.at_most(own.upper, least.max()):
            return
