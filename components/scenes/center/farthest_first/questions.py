"""The questions about `farthest-first`."""

from collections.abc import Collection, Iterable

import numpy as np

from boundwalk.components.scenes.center.farthest_first.scene import FarthestFirstScene
from boundwalk.components.scenes.center.service_map import short_number
from boundwalk.components.scenes.question import Number, Pick, Question, Target
from boundwalk.components.scenes.questions.quiz import Quiz, extreme
from boundwalk.solvers import Event
from boundwalk.solvers.center.farthest_first.events import Incumbent, Opened

# A larger table is not on screen whole.
MOST_ROWS, MOST_COLUMNS = 16, 16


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
