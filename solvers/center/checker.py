"""Verifies an answer from the instance alone. It shares no logic with the methods."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations

import numpy as np
from scipy.sparse import csgraph, csr_array

from boundwalk.solvers.algorithms.decisions import Decisions
from boundwalk.solvers.arithmetic import tolerance
from boundwalk.solvers.arithmetic.precision import Precision
from boundwalk.solvers.center.instance import CenterInstance
from boundwalk.solvers.center.result import CenterResult, ClientsProof
from boundwalk.solvers.checking.verification import Checked
from boundwalk.solvers.errors import require
from boundwalk.solvers.wording import count, number

_ROWS_AT_ONCE = 100
# The most choices of sites that are tried to confirm that some clients cannot be covered.
_MOST_CHOICES = 20_000


def check(instance: CenterInstance, result: CenterResult, precision: Precision) -> Checked:
    certificate = result.certificate
    decisions: Decisions[str] = Decisions.from_certificate(certificate)
    if len(set(decisions.forced)) > instance.p or set(decisions.forced) & set(decisions.forbidden):
        return Checked.infeasibility(["The forced sites are more than p, or one of them is also forbidden."])
    distances = _Distances(instance, precision)
    checks = [] if result.solution is None else _check_solution(instance, distances, result, decisions)
    proofs = {
        "remote": certificate.get("remote"),
        "apart": certificate.get("apart"),
        "uncoverable": certificate.get("uncoverable"),
    }
    claimed = confirmed = 0.0
    for reason, proof in proofs.items():
        if proof is not None:
            radius = math.inf if proof["radius"] is None else proof["radius"]
            claimed = max(claimed, radius)
            if sentences := _check_proof(instance, distances, decisions, reason, proof):
                checks, confirmed = checks + sentences, max(confirmed, radius)
    # An optimum's bound is rounded up to its objective, across any tolerance.
    bound = precision.narrow(result.lower_bound or 0)
    require(precision.at_most(bound, claimed), "The lower bound has no certificate.")
    return Checked(checks, confirmed, denies_solution=math.isinf(claimed))


def _check_solution(
    instance: CenterInstance, distances: "_Distances", result: CenterResult, decisions: Decisions[str]
) -> list[str]:
    assert result.solution is not None and result.objective is not None
    precision = distances.precision
    names, assignment = result.solution["sites"], result.solution["assignment"]
    require(
        len(set(names)) == len(names) <= instance.p, "More than p sites are open, or one is listed twice."
    )
    require(set(assignment) == set(instance.clients), "The assignment does not list exactly the clients.")
    require(set(assignment.values()) <= set(names), "A client is assigned to a site that is not open.")
    decisions.check(set(names), "site")
    assigned = _indexes(instance.sites, [assignment[client] for client in instance.clients])
    trips, shortest = distances.trips(_indexes(instance.sites, names), assigned)
    require(np.isfinite(shortest).all(), "A client has no route to an open site.")
    require((precision.narrow(trips) <= shortest).all(), "A client is not assigned to its nearest open site.")
    radius = precision.snap(float((instance.weights * trips).max()))
    require(precision.equal(radius, result.objective), f"The radius is {radius}, not {result.objective}.")
    require(precision.at_most(result.lower_bound or 0, radius), "The lower bound is above the radius.")
    checks = [
        f"{count(len(names), 'site is', 'sites are')} open, and {instance.p:,} may be.",
        f"Every client is assigned to its nearest open site, and the costliest trip costs {number(radius)}.",
    ]
    return [*checks, "Every forced site is open, and no forbidden one is."] if decisions else checks


def _check_proof(
    instance: CenterInstance,
    distances: "_Distances",
    decisions: Decisions[str],
    reason: str,
    proof: ClientsProof,
) -> list[str]:
    clients = np.unique(_indexes(instance.clients, proof["clients"]))
    require(len(clients), "The certificate names no client.")
    radius = math.inf if proof["radius"] is None else proof["radius"]
    forced = np.unique(_indexes(instance.sites, decisions.forced))
    budget = instance.p - len(forced)
    allowed = np.ones(len(instance.sites), dtype=bool)
    allowed[_indexes(instance.sites, decisions.forbidden)] = False
    named = f"the {count(len(clients), 'client')} named"
    below = "" if math.isinf(radius) else f" at a cost below {number(radius)}"
    if reason == "uncoverable" and len(clients) * len(allowed) > 50 * _MOST_CHOICES:
        return []

    # The methods draw their line at the first tolerance, so rounding could put a cost on either side of it.
    clearly_below = distances.precision.narrow(distances.precision.narrow(radius))
    reach = np.vstack(list(distances.reach(clients, clearly_below))) & allowed
    if reason == "remote":
        require(not reach.any(), "A site reaches a client that is said to be remote.")
        return [f"No site that may open reaches {named}{below}."]
    require(not reach[:, forced].any(), "A forced site reaches a client of the certificate.")
    if reason == "apart":
        require(len(clients) > budget, "The clients that lie apart are too few.")
        require(reach.sum(axis=0).max() <= 1, "Two clients that are said to lie apart share a site.")
        return [f"No two of {named} share a site{below}, and there are too few sites for one each."]
    reaches = {int.from_bytes(column.tobytes()) for column in np.packbits(reach, axis=0).T}
    size = min(budget, len(reaches))
    if math.comb(len(reaches), size) * size > 3 * _MOST_CHOICES:
        return []
    for choice in combinations(reaches, size):
        reached = 0
        for of_site in choice:
            reached |= of_site
        require(
            reached.bit_count() < len(clients), "The clients that are said to be uncoverable have a cover."
        )
    return [f"Every choice of sites was tried, and none reaches {named}{below}."]


class _Distances:
    def __init__(self, instance: CenterInstance, precision: Precision) -> None:
        self.instance, self.precision = instance, precision
        if (network := instance.network) is not None:
            # Parallel edges stay separate entries of a row, since the matrix is not built from coordinates.
            tails, heads = np.concatenate([network.ends, network.ends[:, ::-1]]).T.astype(np.int32)
            order, size = np.argsort(tails), len(network.vertices)
            starts = np.searchsorted(tails[order], np.arange(size + 1)).astype(np.int32)
            units = np.tile(network.precision.in_units(network.weights), 2)
            self.graph = csr_array((units[order], heads[order], starts), (size, size))
            self.scale = network.precision.scale
            self.clients = _indexes(network.vertices, instance.clients)
            self.sites = _indexes(network.vertices, instance.sites)

    def trips(self, opened: np.ndarray, assigned: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return each client's distance to its assigned site, and to the nearest open one."""
        if (table := self.instance.table) is not None:
            shortest = np.concatenate([block.min(axis=1) for block in table.blocks(opened)])
            return table.between(np.arange(len(assigned)), assigned), shortest
        shortest = csgraph.dijkstra(self.graph, indices=self.sites[opened], min_only=True)[self.clients]
        trips = np.empty(len(assigned))
        used, rows = np.unique(assigned, return_inverse=True)
        # A trip longer than every shortest one is wrong, whatever its length.
        limit = 2 * shortest.max()
        for start in range(0, len(used), _ROWS_AT_ONCE):
            found = csgraph.dijkstra(
                self.graph, indices=self.sites[used[start : start + _ROWS_AT_ONCE]], limit=limit
            )
            served = np.flatnonzero((rows >= start) & (rows < start + _ROWS_AT_ONCE))
            trips[served] = found[rows[served] - start, self.clients[served]]
        return trips / self.scale, shortest / self.scale

    def reach(self, clients: np.ndarray, radius: float) -> Iterator[np.ndarray]:
        """Yield rows, one for each client, that flag the sites which reach it at a cost below the radius."""
        for start in range(0, len(clients), _ROWS_AT_ONCE):
            batch = clients[start : start + _ROWS_AT_ONCE]
            weights = self.instance.weights[batch, None]
            if self.instance.table is not None:
                distances = self.instance.table.block(batch)
            else:
                limit = tolerance.widen(radius) / float(weights.min()) if weights.all() else np.inf
                units = csgraph.dijkstra(self.graph, indices=self.clients[batch], limit=limit * self.scale)
                distances = units[:, self.sites] / self.scale
            routes = np.isfinite(distances)
            yield routes & (self.precision.snap(weights * np.where(routes, distances, 0)) < radius)


def _indexes(names: Sequence[str], chosen: Sequence[str]) -> np.ndarray:
    index = {name: position for position, name in enumerate(names)}
    require(all(name in index for name in chosen), "The result uses a name that the instance does not have.")
    return np.array([index[name] for name in chosen], dtype=np.intp)
