"""Opening sites by hand."""

import numpy as np

from boundwalk.components.problems.attempt import TITLE, Assessment, Attempt, index_in
from boundwalk.components.scenes.center.service_map import add_map
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import Legend
from boundwalk.solvers import CenterInstance
from boundwalk.solvers.center.result import CenterSolution
from boundwalk.solvers.wording import count, listing

LEGEND: Legend = (
    ("vertex", "chosen", "open"),
    ("series", "plain", "its clients"),
    ("edge", "current", "costliest trip"),
    ("vertex", "violated", "has no route"),
)


class CenterAttempt(Attempt[frozenset[int], CenterSolution]):
    """The state is the open sites."""

    action = "Open or close"

    def __init__(self, instance: CenterInstance) -> None:
        super().__init__(frozenset())
        self._instance = instance
        self._site_vertices = add_map(Stage(), instance, TITLE, ()).site_vertices

    def instructions(self) -> str:
        return (
            f"Click a site to open or close it. With at most {count(self._instance.p, 'site')}, "
            "keep the costliest trip cheap."
        )

    def apply(self) -> None:
        self.change(self.state ^ {self.picks[0]})

    def click(self, target: str) -> None:
        vertex = index_in(target, {"network/v": max(self._site_vertices) + 1})
        if vertex is not None and vertex in self._site_vertices:
            self.picks[0] = self._site_vertices.index(vertex)
            self.apply()
        elif target.startswith("network/v"):
            self.remark = "That is not a site. Sites are drawn as squares."

    def draw(self, stage: Stage) -> Assessment[CenterSolution]:
        instance, sites = self._instance, sorted(self.state)
        service_map = add_map(stage, instance, TITLE, LEGEND)
        if not sites:
            return Assessment(None, "", ["No site is open yet."])
        marks = service_map.view.keep
        service_map.serve(marks, sites)
        service_map.mark_open(marks, sites)
        nearest, costs = service_map.costs.nearest(np.array(sites))
        cost, progress, faults = None, f"Open: {listing(instance.sites[site] for site in sites)}.", []
        if len(sites) > instance.p:
            faults.append(f"{len(sites):,} sites are open, but at most {instance.p:,} may be.")
        if stranded := np.flatnonzero(np.isinf(costs)).tolist():
            service_map.mark_clients(marks, stranded, "violated")
            faults.append(
                f"No route to an open site: {listing(instance.clients[client] for client in stranded)}."
            )
        elif cost := float(costs.max()):
            service_map.mark_worst_trip(marks, sites)
            worst = int(costs.argmax())
            progress += (
                f" The costliest trip is from {instance.clients[worst]} to {instance.sites[nearest[worst]]}."
            )
        if faults:
            return Assessment(cost, progress, faults)
        assignment = {
            name: instance.sites[site] for name, site in zip(instance.clients, nearest, strict=True)
        }
        solution = CenterSolution(sites=[instance.sites[site] for site in sites], assignment=assignment)
        return Assessment(cost, progress, [], solution)
