"""What both methods work on: the costs, the user's decisions, and the publishing of what they find."""

import math
from collections.abc import Sequence
from typing import Literal, NamedTuple, Protocol

import numpy as np

from boundwalk.solvers.algorithms.decisions import Decisions, read_named_decisions
from boundwalk.solvers.center.costs import Costs
from boundwalk.solvers.center.instance import CenterInstance
from boundwalk.solvers.center.result import CenterRun, CenterSolution

# Why some clients cannot be served within a radius. `CenterCertificate` explains each.
Reason = Literal["remote", "apart", "uncoverable"]


class Proof(NamedTuple):
    """The `clients` cannot all be served at a cost below `radius`. If it is infinite, nor at any."""

    reason: Reason
    clients: np.ndarray
    radius: float


class ModelObserver(Protocol):
    def incumbent_found(self, sites: np.ndarray, worst: int) -> None: ...
    def bound_proved(self, proof: Proof) -> None: ...


def read_decisions(
    instance: CenterInstance, force: Sequence[object], forbid: Sequence[object]
) -> Decisions[int]:
    return read_named_decisions(instance.sites, force, forbid, "site")


class Model:
    """An instance under the user's decisions, by index.

    Attributes:
        forced: The sites that must open.
        allowed: A flag for each site that may open, the forced ones included.
        budget: How many sites may open beside the forced ones.
        best_sites: The sites of the incumbent, with any that serve nobody.
        proof: The evidence for the lower bound.
    """

    def __init__(self, instance: CenterInstance, decisions: Decisions[int]) -> None:
        self.instance, self.decisions = instance, decisions
        self.costs = Costs(instance)
        self.forced = np.array(decisions.forced, dtype=np.intp)
        self.allowed = np.ones(len(instance.sites), dtype=bool)
        self.allowed[list(decisions.forbidden)] = False
        self.budget = instance.p - len(self.forced)
        self.best_sites = self.forced
        self.proof: Proof | None = None

    @property
    def is_contradictory(self) -> bool:
        return self.budget < 0 or not self.allowed[self.forced].all()

    def nearest(self, sites: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return each client's nearest among some sites, and its cost. There may be no sites."""
        clients = len(self.instance.clients)
        return self.costs.nearest(sites) if len(sites) else (np.zeros(clients, int), np.full(clients, np.inf))

    def offer(
        self, sites: np.ndarray, run: CenterRun, observer: ModelObserver
    ) -> tuple[np.ndarray, np.ndarray]:
        """Publish some open sites if they beat the incumbent. Return what `nearest` does."""
        nearest, costs = self.nearest(sites)
        radius = float(costs.max())
        if run.would_improve(radius):
            names, used = self.instance.sites, np.union1d(nearest, self.forced)
            solution: CenterSolution = {
                "sites": [names[site] for site in used.tolist()],
                "assignment": dict(
                    zip(self.instance.clients, map(names.__getitem__, nearest.tolist()), strict=True)
                ),
            }
            run.offer(radius, solution)
            self.best_sites = sites
            if run.keeps_milestones:
                observer.incumbent_found(used, int(costs.argmax()))
        return nearest, costs

    def prove(self, proof: Proof, run: CenterRun, observer: ModelObserver) -> None:
        """Publish a proof if it raises the lower bound, or shows that there is no solution."""
        radius = min(proof.radius, run.upper)
        if radius <= run.precision.widen(run.lower):
            return
        self.proof = proof._replace(radius=radius)
        clients = [self.instance.clients[client] for client in np.sort(proof.clients).tolist()]
        certificate = self.decisions.map(self.instance.sites.__getitem__).to_certificate()
        certificate[proof.reason] = {"clients": clients, "radius": radius}
        run.certificate = certificate
        run.raise_lower(radius)
        if run.keeps_milestones:
            observer.bound_proved(self.proof)

    def is_solved(self, run: CenterRun) -> bool:
        """Whether the incumbent is proved optimal, or the instance infeasible."""
        return run.proved or (self.proof is not None and math.isinf(self.proof.radius))


class Sharing:
    """Finds the least radius at which two of some clients share a site, or a forced site reaches one."""

    def __init__(self, model: Model) -> None:
        self._model = model
        self._least = np.full(len(model.allowed), np.inf)
        self._least[model.forced] = 0
        self.radius = math.inf

    def add(self, costs: np.ndarray) -> None:
        """Take one more client, given by its cost from each site."""
        shared = np.maximum(self._least, costs).min(where=self._model.allowed, initial=np.inf)
        self.radius = min(self.radius, float(shared))
        np.minimum(self._least, costs, out=self._least)
