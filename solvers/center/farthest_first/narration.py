"""The narration of `farthest-first`, with the solutions, the bounds and the outcome of either method."""

import math
from collections.abc import Iterable

import numpy as np

from boundwalk.solvers.arithmetic import tolerance
from boundwalk.solvers.center.farthest_first.events import BOUND, INCUMBENT, OPENED
from boundwalk.solvers.center.model import Model, Proof
from boundwalk.solvers.center.result import CenterRun
from boundwalk.solvers.wording import count, listing, number


class FarthestFirstNarrator:
    def __init__(self, run: CenterRun, model: Model) -> None:
        self.run, self.model, self.instance = run, model, model.instance
        # The lines of pseudocode that the next steps of each kind belong to.
        self.lines = {"remote": "remote", "open": "open", "incumbent": "best", "bound": "apart"}

    def clients(self, clients: Iterable[int]) -> str:
        return listing(self.instance.clients[client] for client in sorted(clients))

    def sites(self, sites: Iterable[int]) -> str:
        return listing(self.instance.sites[site] for site in sorted(sites))

    def site_opened(self, client: int, cost: float, site: int, sites: list[int]) -> None:
        name = self.instance.clients[client]
        if len(sites) == 1:
            which = "heaviest" if self.instance.is_weighted else "first"
            why = f"Nobody is served yet, so start with {name}, the {which} client"
        elif math.isinf(cost):
            why = f"{name} has no route to an open site"
        else:
            why = f"{name} is served worst, at a cost of {number(cost)}, so it sets the radius"
        where = (
            "the site there"
            if self.instance.sites[site] == name
            else f"its nearest site, {self.sites([site])}"
        )
        event = OPENED(client=client, cost=cost, site=site, sites=sites)
        self.run.step(event, self.lines["open"], f"{why}. Open {where}.", major=True)

    def incumbent_found(self, sites: np.ndarray, worst: int) -> None:
        text = (
            f"With {self.sites(sites)} open, the costliest trip is that of {self.clients([worst])}. "
            f"Its cost, {number(self.run.upper)}, is the best radius so far."
        )
        self.run.milestone(INCUMBENT(sites=sites.tolist(), worst=worst), self.lines["incumbent"], text)

    def bound_proved(self, proof: Proof) -> None:
        outcome = (
            "no solution exists"
            if math.isinf(proof.radius)
            else f"the radius is at least {number(proof.radius)}"
        )
        event = BOUND(reason=proof.reason, clients=proof.clients.tolist(), radius=proof.radius)
        line = self.lines["remote" if proof.reason == "remote" else "bound"]
        self.run.milestone(event, line, f"{self._evidence(proof)} So {outcome}.")

    def _evidence(self, proof: Proof) -> str:
        model, names = self.model, self.clients(proof.clients)
        site = "allowed site" if model.decisions.forbidden else "site"
        below = "" if math.isinf(proof.radius) else f" at a cost below {number(proof.radius)}"
        if proof.reason == "remote":
            return f"No {site} reaches {names}{below}."
        free = f"only {model.budget:,} {'more ' if len(model.forced) else ''}may open"
        if proof.reason == "uncoverable":
            beside = " beside the forced ones" if len(model.forced) else ""
            return f"It takes more than {count(model.budget, site)}{beside} to reach {names}{below}."
        if len(proof.clients) == 1:
            return f"No forced site reaches {names}{below}, and no other may open."
        unforced = ", and no forced site reaches any" if len(model.forced) else ""
        return (
            f"No {site} reaches two of {names}{below}{unforced}: they need "
            f"{count(len(proof.clients), 'site')}, and {free}."
        )

    def decisions_contradict(self) -> None:
        """Publish why the user's decisions leave no solution."""
        model = self.model
        both = model.forced[~model.allowed[model.forced]]
        if len(both):
            cause = f"{self.sites(both)} cannot be both forced and forbidden."
        else:
            cause = f"{count(len(model.forced), 'site')} are forced, and only {self.instance.p:,} may open."
        self.run.prove_infeasible(cause, self.run.certificate)

    def finished(self) -> str:
        """Publish the reason why no solution exists, if there is a proof. Return the result's remark."""
        run, proof = self.run, self.model.proof
        if proof is not None and math.isinf(proof.radius):
            run.prove_infeasible(f"No solution exists. {self._evidence(proof)}", run.certificate)
        elif run.incumbent is None:
            return "The greedy choice leaves a client without a route. The cover search can decide it."
        elif not run.proved and tolerance.at_most(run.upper, 2 * run.lower):
            return "That bound proves the radius to be within a factor of 2 of the best."
        return ""
