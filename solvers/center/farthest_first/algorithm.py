"""The greedy method: open a site for the client who is served worst, until p are open."""

import math
from typing import Protocol

import numpy as np

from boundwalk.solvers.center.model import Model, ModelObserver, Proof, Sharing
from boundwalk.solvers.center.result import CenterRun

# Publishing a solution takes time for every client, so after this many sites only each such batch is offered.
_SITES_PER_OFFER = 25


class FarthestFirstObserver(ModelObserver, Protocol):
    def site_opened(self, client: int, cost: float, site: int, sites: list[int]) -> None: ...


def raise_remote_bound(
    model: Model, run: CenterRun, observer: ModelObserver
) -> tuple[np.ndarray, np.ndarray]:
    """Publish the radius with every site open. Return each client's site and cost in that case."""
    own_sites, least = model.nearest(np.flatnonzero(model.allowed))
    unreachable = np.flatnonzero(np.isinf(least))
    remote = unreachable if len(unreachable) else np.array([least.argmax()])
    model.prove(Proof("remote", remote, float(least.max())), run, observer)
    return own_sites, least


def farthest_first(model: Model, run: CenterRun, observer: FarthestFirstObserver) -> list[int]:
    """Publish the greedy solution and its bound, and return the clients that were picked.

    Those are one more than the sites that were chosen, so any solution serves two of them from one site,
    or one from a forced site. The least radius at which that can happen is a lower bound.
    """
    own_sites, least = raise_remote_bound(model, run, observer)
    if model.is_solved(run):
        return []
    sites: list[int] = model.forced.tolist()
    costs = model.offer(model.forced, run, observer)[1]
    picked: list[int] = []
    sharing = Sharing(model)
    while not run.proved:
        run.check()
        worst = float(costs.max())
        # Among equals, such as all clients at the start, the heaviest has most to lose.
        client = int(np.where(costs == worst, model.instance.weights, -1).argmax())
        picked.append(client)
        sharing.add(model.costs.of_clients(np.array([client]), worst)[0])
        if len(picked) > model.budget or run.precision.at_most(worst, least.max()):
            break
        sites.append(site := int(own_sites[client]))
        costs = np.minimum(costs, model.costs.from_site(site, worst))
        if run.tracing:
            observer.site_opened(client, worst, site, sites)
        if math.isfinite(costs.max()) and (
            len(picked) < _SITES_PER_OFFER or len(picked) % _SITES_PER_OFFER == 0
        ):
            model.offer(np.array(sites), run, observer)
    model.offer(np.array(sites, dtype=np.intp), run, observer)
    if len(picked) > model.budget:
        model.prove(Proof("apart", np.array(picked), sharing.radius), run, observer)
    return picked
