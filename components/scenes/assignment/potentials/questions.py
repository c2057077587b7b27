"""The questions about `potentials`."""

from itertools import pairwise

import networkx as nx
import numpy as np

from boundwalk.components.scenes.assignment.potentials.scene import PotentialsScene
from boundwalk.components.scenes.assignment.questions import RosterQuiz
from boundwalk.components.scenes.question import Number, Pick, Question, Target
from boundwalk.solvers import Event
from boundwalk.solvers.assignment.potentials.events import Basis, Cycle, Enter, Pivot, Potentials
from boundwalk.solvers.wording import number

# A larger tableau is not on screen whole.
MOST_ROWS, MOST_COLUMNS = 12, 16
MOST_CELLS_IN_A_CHAIN = 4


def _term(value: float) -> str:
    return f"({number(value)})" if value < 0 else number(value)


class PotentialsQuiz(RosterQuiz[PotentialsScene]):
    def __init__(self, scene: PotentialsScene) -> None:
        super().__init__(scene)
        self._columns = [*self.tasks, "spare"]
        self._readable = len(self.workers) <= MOST_ROWS and len(self._columns) <= MOST_COLUMNS
        self._plan_cost = self._reduced = 0

    def _cost(self, worker: int, task: int) -> int:
        return int(task < len(self.tasks) and not self.can_do[worker, task])

    def _cell_name(self, worker: int, task: int) -> str:
        return f"{self.workers[worker]}–{self._columns[task]}"

    def on_basis(self, event: Event[Basis]) -> None:
        self._plan_cost = event.data["cost"]

    def on_potentials(self, event: Event[Potentials]) -> Question | None:
        if not self._readable:
            return None
        scene, spare = self.scene, len(self.tasks)
        values = {"u": event.data["u"], "v": event.data["v"]}
        basis = nx.Graph((("u", worker), ("v", task)) for worker, task in scene.basis)
        chains = nx.single_source_shortest_path(basis, ("v", spare), MOST_CELLS_IN_A_CHAIN).values()
        # Along a chain of zeros, there is nothing to work out.
        chain = max(chains, key=lambda links: sum(values[letter][index] != 0 for letter, index in links))
        if not any(values[letter][index] for letter, index in chain):
            return None
        names = {"u": self.workers, "v": self._columns}
        steps = []
        for (known, first), (letter, second) in pairwise(chain):
            cost = self._cost(*((first, second) if known == "u" else (second, first)))
            difference = f"{cost} − {_term(values[known][first])}"
            steps.append(
                f"{letter}({names[letter][second]}) = {difference} = {number(values[letter][second])}"
            )
        letter, index = chain[-1]
        target = Target()
        marks = target.on(scene.tableau)
        marks.column(spare, note="v=0")
        if letter == "u":
            marks.row(scene.row_and_column(index, spare)[0], "current", note="u=?")
        else:
            marks.column(scene.row_and_column(0, index)[1], "current", note="v=?")
        return Number(
            prompt=f"What is the potential {letter} of {names[letter][index]}?",
            target=target,
            given={
                "v of the spare column": "0",
                "In every basic cell": "u of its row + v of its column = its cost",
                "A basic cell": "holds an amount, and has its cost in the corner",
            },
            right=values[letter][index],
            working=f"Along basic cells from the spare column: {', then '.join(steps)}.",
            mistakes=[(-values[letter][index], "Mind the sign: subtract the known potential from the cost.")],
            otherwise="Go from the spare column through basic cells only, and use their costs, not amounts.",
        )

    def on_enter(self, event: Event[Enter]) -> Question | None:
        found: Event[Potentials] = self.previous
        scene, self._reduced = self.scene, event.data["reduced"]
        if not self._readable:
            return None
        u, v = found.data["u"], found.data["v"]

        def reduced(worker: int, task: int) -> str:
            cost = self._cost(worker, task)
            return f"{cost} − {_term(u[worker])} − {_term(v[task])} = {number(cost - u[worker] - v[task])}"

        def cell_target(worker: int, task: int) -> str:
            return scene.tableau.cell_target(*scene.row_and_column(worker, task))

        target = Target()
        marks = target.on(scene.tableau)
        for worker in range(len(u)):
            marks.row(scene.row_and_column(worker, 0)[0], "current")
        return Pick(
            prompt="Which cell enters the basis?",
            target=target,
            given={
                "The rule": "a cell with the most negative cost − u − v",
                "Cost": "in each cell's corner",
                "u and v": "beside the names of the rows and the columns",
            },
            right=[cell_target(*cell) for cell in event.data["ties"]],
            working=f"{self._cell_name(*event.data['cell'])} has {reduced(*event.data['cell'])}, the lowest.",
            mistakes={cell_target(*cell): f"It has {reduced(*cell)}." for cell in np.ndindex(len(u), len(v))},
            otherwise="Look for a low cost where both u and v are high.",
        )

    def on_pivot(self, event: Event[Pivot]) -> Question | None:
        closed: Event[Cycle] = self.previous
        scene, cycle, moved = self.scene, closed.data["cells"], event.data["moved"]
        before, self._plan_cost = self._plan_cost, event.data["cost"]
        if not self._readable:
            return None
        target = Target()
        marks = target.on(scene.tableau)
        marks.path(scene.row_and_column(*cell) for cell in [*cycle, cycle[0]])
        marks.cell(*scene.row_and_column(*cycle[0]), "⊕", "current")
        amounts = ", ".join(str(scene.basis[worker, task]) for worker, task in cycle[1::2])
        return Number(
            prompt="As much as possible moves round the cycle into ⊕. What does the plan cost then?",
            target=target,
            given={
                "The plan's cost so far": str(before),
                "cost − u − v of ⊕": number(self._reduced),
                "The cycle, from ⊕": ", ".join(self._cell_name(*cell) for cell in cycle),
                "Amounts": "are in the middle of the cells",
            },
            right=self._plan_cost,
            working=f"Every second cell gives, so θ = min({amounts}) = {moved}. "
            f"The cost is {before} + {moved} × {_term(self._reduced)} = {self._plan_cost}.",
            mistakes=[
                (before, "Every cell that gives holds something, so the cost does fall."),
                (before + self._reduced, "A cell that must give holds nothing, so nothing can move."),
            ],
            otherwise="The signs alternate. The least amount in a minus cell moves, at cost − u − v a unit.",
        )
