"""Questions on the center methods. Each is worked out from the table of costs."""

import math
from collections.abc import Collection, Iterable
from itertools import combinations

import numpy as np

from components.scenes.center.cover_search import CoverSearchScene
from components.scenes.center.farthest_first import FarthestFirstScene
from components.scenes.center.service_map import short_number
from components.scenes.question import Choice, Number, Pick, Question, Target
from components.scenes.questions.quiz import Quiz, extreme
from solvers import Event
from solvers.center.events import Incumbent, LeftOut, Opened
from solvers.wording import listing

# A larger table is not on screen whole.
MOST_ROWS, MOST_COLUMNS = 16, 16
MOST_SETS_OF_SITES = 5_000


class FarthestFirstQuiz(Quiz[FarthestFirstScene]):
    def __init__(self, scene: FarthestFirstScene) -> None:
        super().__init__(scene)
        self.clients, self.sites = scene.instance.clients, scene.instance.sites
        self.readable = len(self.clients) <= MOST_ROWS and len(self.sites) <= MOST_COLUMNS

    def ask(self, event: Event) -> Question | None:
        return super().ask(event) if self.readable else None

    def site_names(self, sites: Iterable[int]) -> str:
        return ", ".join(self.sites[site] for site in sorted(sites))

    def cost_of(self, client: int, sites: Collection[int]) -> str:
        costs = self.scene.cost_table[client, sorted(sites)]
        least = short_number(costs.min())
        return extreme("min", map(short_number, costs), least) if len(sites) > 1 else least

    def with_open(self, sites: Collection[int]) -> Target:
        assert self.scene.table is not None
        target = Target()
        table = target.on(self.scene.table, alone=True)
        for site in sites:
            table.column(site, "chosen")
            for client in range(len(self.clients)):
                table.cell(client, site, role="current")
        # The trips and costs that the map holds would give the answer away.
        self.scene.map.mark_open(target.on(self.scene.map.view, alone=True), sites)
        return target

    def on_open(self, event: Event[Opened]) -> Question | None:
        scene, sites, client = self.scene, event.data["sites"][:-1], event.data["client"]
        if len(sites) < 2 or scene.table is None:
            return None
        costs = scene.cost_table[:, sites].min(axis=1)
        return Pick(
            prompt="Which client is served worst, and so gets the next site?",
            target=self.with_open(sites),
            given={"Open sites": self.site_names(sites), "A cell": "what the row's client pays at that site"},
            right=map(
                scene.table.row_target, np.flatnonzero(costs >= scene.precision.narrow(costs.max())).tolist()
            ),
            working=f"{self.clients[client]} pays {self.cost_of(client, sites)}, and nobody pays more.",
            mistakes={
                scene.table.row_target(
                    other
                ): f"At the nearest open site it pays {self.cost_of(other, sites)}."
                for other in range(len(costs))
            },
            otherwise="Each client uses its nearest open site.",
        )

    def on_incumbent(self, event: Event[Incumbent]) -> Question | None:
        sites, worst = event.data["sites"], event.data["worst"]
        table = self.scene.cost_table[:, sites]
        costs = table.min(axis=1)
        if len(sites) < 2 or np.isinf(costs.max()):
            return None
        return Number(
            prompt="With these sites open, what is the radius?",
            target=self.with_open(sites),
            given={
                "Open sites": self.site_names(sites),
                "A cell": "what the row's client pays at that site",
                "The radius": "the most that any client has to pay",
            },
            right=costs.max(),
            working=f"{self.clients[worst]} pays {self.cost_of(worst, sites)}, and nobody pays more.",
            mistakes=[
                (table.max(), "Nobody pays that: each client uses its nearest open site."),
                *(
                    (cost, f"{name} pays that, but another client pays more.")
                    for name, cost in zip(self.clients, costs, strict=True)
                ),
            ],
            otherwise="Take the least marked cell of each row, and then the largest of those.",
        )


class CoverSearchQuiz(FarthestFirstQuiz):
    scene: CoverSearchScene

    def ask(self, event: Event) -> Question | None:
        is_testing = self.previous.kind in ("radius", "left-out") and event.kind in (
            "reduce",
            "cover",
            "bound",
        )
        return self._ask_cover() if self.readable and is_testing else super().ask(event)

    def on_left_out(self, event: Event[LeftOut]) -> Question:
        scene, clients = self.scene, event.data["clients"]
        radius = short_number(scene.radius)
        payments = (f"{self.clients[client]} pays {self.cost_of(client, scene.sites)}" for client in clients)
        return Number(
            prompt="These sites reach the watched clients. How many of all the clients do they leave out?",
            target=self.with_open(scene.sites),
            given={
                "Open sites": self.site_names(scene.sites),
                "Radius under test": radius,
                "A cell": "what the row's client pays at that site",
            },
            right=len(clients),
            working=f"{'; '.join(payments)}. Everyone else pays {radius} or less, so n = {len(clients)}.",
            mistakes=[
                (
                    np.sum(
                        scene.cost_table[:, scene.sites].min(axis=1) >= scene.precision.narrow(scene.radius)
                    ),
                    "A client at exactly the radius is reached.",
                )
            ],
            otherwise="A client is left out if every marked cell of its row is above the radius.",
        )

    def _ask_cover(self) -> Question | None:
        scene, p, watched = self.scene, self.scene.instance.p, sorted(self.scene.watched)
        costs = scene.cost_table[watched]
        reach = np.isfinite(costs) & (costs <= scene.precision.widen(scene.radius))
        useful = np.flatnonzero(reach.any(axis=0)).tolist()
        is_plain = min(len(watched), len(useful)) <= p or not reach.any(axis=1).all()
        # The question would have to explain forced sites too.
        if is_plain or math.comb(len(useful), p) > MOST_SETS_OF_SITES or "forced" in scene.result.certificate:
            return None
        best = max(combinations(useful, p), key=lambda sites: reach[:, sites].any(axis=1).sum())
        missed = [self.clients[watched[row]] for row in np.flatnonzero(~reach[:, best].any(axis=1))]
        if not missed:
            working = f"Open {self.site_names(best)}: each watched row has a marked cell in those columns."
        elif reach.sum(axis=0).max() == 1:
            working = f"No site reaches two of them, and there are more than {p}."
        else:
            working = (
                f"The best choice, {self.site_names(best)}, still misses {listing(missed, len(missed))}."
            )
        assert scene.table is not None
        target = Target()
        table = target.on(scene.table, alone=True)
        for client in range(len(self.clients)):
            table.row(client, "candidate" if client in watched else "faded")
        for row, site in np.argwhere(reach).tolist():
            table.cell(watched[row], site, role="candidate")
        scene.map.mark_clients(target.on(scene.map.view, alone=True), watched, "candidate")
        return Choice(
            prompt=f"Can {p} of the sites reach all the watched clients?",
            target=target,
            given={
                "Watched": ", ".join(self.clients[client] for client in watched),
                "Radius under test": short_number(scene.radius),
                "A marked cell": "the column's site reaches the row's client",
            },
            choices={
                "Yes": "Every choice of sites misses a watched client." if missed else None,
                "No": None if missed else "One site can serve several clients, and that is enough here.",
            },
            working=working,
        )
