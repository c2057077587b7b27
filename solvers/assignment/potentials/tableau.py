"""The basis of the paper's transportation problem (12)–(15), with a dummy task for the unused room."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from boundwalk.solvers.assignment.staff import Staff

Cell = tuple[int, int]


class Tableau:
    """`basis` maps each basic cell (worker, task) to its amount; the dummy is the last task.

    The basis is a spanning tree rooted at the dummy, in which worker i is the vertex i, and task j the vertex
    `workers + j`. The tree is strongly feasible: each cell with the amount 0 leads from a worker towards the
    root. Cunningham's rule for the leaving cell keeps it so, which guarantees that no basis repeats.
    """

    def __init__(self, staff: Staff, owner: Sequence[int]) -> None:
        self._workers, self.dummy = len(staff.workers), len(staff.tasks)
        self.costs = np.pad(~staff.instance.can_do, ((0, 0), (0, 1))).astype(np.int8)
        load = np.bincount(np.array(owner, dtype=int), minlength=self._workers).tolist()
        self.basis: dict[Cell, int] = {(worker, task): 1 for task, worker in enumerate(owner)}
        self.basis |= {(worker, self.dummy): room - load[worker] for worker, room in enumerate(staff.room)}
        self._parent: dict[int, int] = {}

    def cost(self) -> int:
        return sum(amount for cell, amount in self.basis.items() if amount and self.costs[cell])

    def placed(self) -> list[Cell]:
        """Return the cell that holds each real task."""
        return [cell for cell, amount in self.basis.items() if amount and cell[1] != self.dummy]

    def potentials(self) -> tuple[np.ndarray, np.ndarray]:
        """Walk the tree from the dummy, and return u and v with u + v = cost in every basic cell."""
        root = self._workers + self.dummy
        neighbours: list[list[int]] = [[] for _ in range(root + 1)]
        for worker, task in self.basis:
            neighbours[worker].append(self._workers + task)
            neighbours[self._workers + task].append(worker)
        potential = [0] * (root + 1)
        self._parent, reached = {root: root}, [root]
        for vertex in reached:
            for other in neighbours[vertex]:
                if other not in self._parent:
                    self._parent[other] = vertex
                    potential[other] = int(self.costs[self._cell(vertex, other)]) - potential[vertex]
                    reached.append(other)
        values = np.array(potential, dtype=np.int16 if root < 2**14 else np.int32)
        return values[: self._workers], values[self._workers :]

    def cycle(self, entering: Cell) -> tuple[list[Cell], Cell]:
        """Return the cycle, whose signs alternate from a plus at `entering`, and the cell that leaves.

        Call `potentials` first, which finds each vertex's parent.
        """
        worker_path, task_path = (
            self._path_to_root(entering[0]),
            self._path_to_root(self._workers + entering[1]),
        )
        shared = len(set(worker_path) & set(task_path))
        rising, falling = (
            [self._cell(*ends) for ends in pairwise(path[: len(path) - shared + 1])]
            for path in (task_path, worker_path)
        )
        cells = [entering, *rising, *reversed(falling)]
        minus_cells = set(cells[1::2])
        # Cunningham's rule: go round the cycle from its vertex nearest the root. Of the minus cells with the
        # least amount, the last one met leaves.
        backwards = [cell for cell in (*reversed(rising), *falling) if cell in minus_cells]
        return cells, min(backwards, key=self.basis.__getitem__)

    def pivot(self, cycle: list[Cell], leaving: Cell) -> int:
        """Move as much as possible round the cycle, and return that amount."""
        amount = self.basis[leaving]
        self.basis[cycle[0]] = 0
        for place, cell in enumerate(cycle):
            self.basis[cell] += -amount if place % 2 else amount
        del self.basis[leaving]
        return amount

    def _path_to_root(self, vertex: int) -> list[int]:
        path = [vertex]
        while self._parent[path[-1]] != path[-1]:
            path.append(self._parent[path[-1]])
        return path

    def _cell(self, first: int, second: int) -> Cell:
        return min(first, second), max(first, second) - self._workers
