"""The vertex p-center problem as a mixed-integer programme."""

import numpy as np

from boundwalk.solvers.center.costs import Costs
from boundwalk.solvers.center.instance import CenterInstance
from boundwalk.solvers.programs.mip import Formulation, Mip, total


def _size(instance: CenterInstance) -> int:
    return 4 * len(instance.clients) * len(instance.sites) + len(instance.clients) + len(instance.sites)


def _build(instance: CenterInstance) -> Mip:
    mip = Mip(
        "Vertex p-center. z is the cost of the costliest trip, and y_s is 1 if the site s is open.",
        "x_c_s is the share of the client c that s serves. It is left out where there is no route.",
    )
    clients, sites = mip.tags("c", instance.clients), mip.tags("s", instance.sites)
    z = mip.variable("z", 1)
    opened = [mip.variable(f"y_{site}", binary=True) for site in sites]
    mip.row("sites", total(opened), "<=", min(instance.p, len(sites)))
    all_costs = Costs(instance)
    for client, tag in enumerate(clients):
        costs = all_costs.of_clients(np.array([client]))[0]
        # Shares need not be whole: no mix of open sites is cheaper than the nearest one.
        routes = np.flatnonzero(np.isfinite(costs)).tolist()
        shares = {site: mip.variable(f"x_{tag}_{sites[site]}") for site in routes}
        mip.row(f"serve_{tag}", total(shares.values()), "=", 1)
        mip.row(f"cost_{tag}", [*((costs[site], x) for site, x in shares.items()), (-1, z)], "<=", 0)
        for site, share in shares.items():
            mip.row(f"open_{tag}_{sites[site]}", [(1, share), (-1, opened[site])], "<=", 0)
    return mip


FORMULATION = Formulation(_build, _size)
