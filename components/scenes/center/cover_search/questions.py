"""The questions about `cover-search`."""

import math
from itertools import combinations

import numpy as np

from boundwalk.components.scenes.center.cover_search.scene import CoverSearchScene
from boundwalk.components.scenes.center.farthest_first.questions import (
    FarthestFirstQuiz,
)
from boundwalk.components.scenes.center.service_map import short_number
from boundwalk.components.scenes.question import Choice, Number, Question, Target
from boundwalk.solvers import Event
from boundwalk.solvers.center.cover_search.events import LeftOut
from boundwalk.solvers.wording import listing

MOST_SETS_OF_SITES = 5_000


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
