"""The views that a scene can declare. `keep` holds marks until they change, `flash` for one step."""

import heapq
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Generic, TypeVar

from boundwalk.components.drawing.layout import is_dense
from boundwalk.components.drawing.network_picture import MOST_PLAIN_EDGES, is_crowded, network_picture
from boundwalk.components.scenes.description import (
    Heading,
    NetworkDescription,
    RosterDescription,
    Slot,
    TableDescription,
    ViewDescription,
)
from boundwalk.components.scenes.legends import Legend as Legend
from boundwalk.components.scenes.legends import Look, look_of_mark, trimmed
from boundwalk.components.scenes.marks import Mark, Marks, NetworkMarks, RosterMarks, TableMarks
from boundwalk.solvers import Network

Layer = TypeVar("Layer", bound=Marks)

# Of more edges than the first number, a step draws only as many as the second.
_FEW_IF_DENSE, _FEW_IF_SPARSE = (12, 8), (150, 60)


def _looks_of(key: str, mark: Mark) -> list[Look]:
    """Return the looks that a mark draws, each of which keeps its entry in the legend."""
    if key.startswith("reach:"):
        return [("area" if "area" in mark else "reach", "plain")]
    if mark.get("vertices") == [] or mark.get("cells") == []:
        return []
    looks = []
    if "role" in mark:
        looks.append(look_of_mark(key, mark["role"]))
    if mark.get("role") == "plain" and key.startswith("region:"):
        looks.append(("bands", "plain"))
    for stretch in mark.get("stretches", ()):
        looks.append(("overflow" if stretch.get("over") else "stretch", "plain"))
    if mark.get("seats"):
        looks.append(("seat", "plain"))
    if "series" in mark and key[0] == "v":
        looks.append(("series", "plain"))
    # A pin has its vertex's colour only as a verdict.
    if mark.get("pins") and mark.get("role") not in ("violated", "good"):
        looks.append(look_of_mark(key, "chosen"))
    return looks


class View(Generic[Layer]):
    def __init__(self, name: str, layer: type[Layer]) -> None:
        self.name = name
        self.keep = layer()
        self.flash = layer()

    def register_mark(self, key: str, mark: Mark) -> None:
        """Called for every mark of every step, so that `describe` can leave room for all of them."""


class Panel(View[Layer], ABC):
    """A view with a tab of its own, in the large `main` slot or beside it under the pseudocode."""

    def __init__(self, name: str, layer: type[Layer], title: str, slot: Slot, legend: Legend) -> None:
        super().__init__(name, layer)
        self._heading: Heading = {"name": name, "title": title, "slot": slot, "legend": list(legend)}
        self._kept_looks: dict[str, list[Look]] = {}
        self._kept_counts = Counter[Look]()
        self._numbers: dict[frozenset[Look], int] = {}

    def note_looks(self, changes: Mapping[str, Mark | None]) -> None:
        """Follow the changes to the lasting marks, so that no step has to go through all of them."""
        for key, mark in changes.items():
            self._kept_counts.subtract(self._kept_looks.pop(key, ()))
            if mark:
                self._kept_looks[key] = _looks_of(key, mark)
                self._kept_counts.update(self._kept_looks[key])

    def number_looks(self, flashes: Mapping[str, Mark], *, alone: bool = False) -> int:
        """Return the number of the looks in the picture, with `flashes` over the lasting marks or `alone`."""
        kept = {} if alone else self.keep.current
        counts = Counter[Look]() if alone else self._kept_counts.copy()
        for key, mark in flashes.items():
            if key in kept:
                counts.subtract(self._kept_looks.get(key, ()))
            counts.update(_looks_of(key, kept.get(key, Mark()) | mark))
        looks = frozenset(look for look, count in counts.items() if count > 0)
        return self._numbers.setdefault(looks, len(self._numbers))

    def unlisted(self) -> list[list[str]]:
        """Return the meanings that the legend leaves out, for each number that `number_looks` gave."""
        legend = self._heading["legend"]
        meanings = {meaning for _, _, meaning in legend}
        return [
            sorted(meanings - {meaning for _, _, meaning in trimmed(legend, looks)})
            for looks in self._numbers
        ]

    def hold_back(self) -> None:
        """Hide this view's tab while the answer is held back, because its mere presence tells the outcome."""
        self._heading["spoils"] = True

    def trim_legend(self) -> None:
        drawn = frozenset[Look]().union(*self._numbers)
        self._heading["legend"] = trimmed(self._heading["legend"], drawn)

    @abstractmethod
    def describe(self) -> ViewDescription:
        """Return what the player needs before the first step."""


class NetworkView(Panel[NetworkMarks]):
    """A network. `terminals` are drawn as squares; `names_beside` suits two columns of vertices.

    With `hide_unmarked_edges`, an edge shows only while it has a role. A `dense` network does that anyway,
    and shows a backbone of short edges while no edge has one. In a `crowded` one, which is dense or large, a
    scene should mark only the edges that a step is about, and count the others in a caption.

    `about` holds lines that a vertex's tooltip has at every step. `trials` holds a picture for each candidate
    on the scale, which shows while the user drags to it.
    """

    def __init__(
        self,
        name: str,
        title: str,
        network: Network,
        legend: Legend,
        *,
        slot: Slot = "main",
        terminals: Collection[int] = (),
        show_weights: bool = True,
        names_beside: bool = False,
        hide_unmarked_edges: bool = False,
    ) -> None:
        super().__init__(name, NetworkMarks, title, slot, legend)
        self._network = network
        self._terminals = terminals
        self._marked_edges: set[int] = set()
        self._has_captions = False
        self.about: dict[int, list[str]] = {}
        self.trials: list[dict[str, Mark]] = []
        # Two columns have room for more edges than a map has.
        self.dense = len(network.weights) > MOST_PLAIN_EDGES if names_beside else is_dense(network)
        self.crowded = is_crowded(network)
        self._show_weights = show_weights
        self._names_beside = names_beside
        self._hide_unmarked_edges = hide_unmarked_edges

    def vertex_target(self, vertex: int) -> str:
        return f"{self.name}/v{vertex}"

    def edge_target(self, edge: int) -> str:
        # The player must know an edge by name to ask about it, even one that is never drawn.
        self._marked_edges.add(int(edge))
        return f"{self.name}/e{edge}"

    def few(self, edges: Sequence[int], rank: Callable[[int], float] | None = None) -> list[int]:
        """Return the edges if all can be drawn at once, or else the few of least `rank`: the shortest."""
        most, few = _FEW_IF_DENSE if self.dense else _FEW_IF_SPARSE
        if len(edges) <= most:
            return list(edges)
        return heapq.nsmallest(few, edges, key=rank or (lambda edge: float(self._network.weights_of(edge))))

    def register_mark(self, key: str, mark: Mark) -> None:
        if key[0] == "e":
            self._marked_edges.add(int(key[1:]))
        self._marked_edges.update(road.edge for road in mark.get("roads", ()))
        self._has_captions |= key == "caption"

    def describe(self) -> NetworkDescription:
        picture = network_picture(self._network, self._terminals, self._marked_edges, dense=self.dense)
        description: NetworkDescription = {
            **self._heading,
            "kind": "network",
            "captioned": self._has_captions,
            "weights": self._show_weights,
            "beside": self._names_beside,
            "sparse": self._hide_unmarked_edges,
            **picture,
        }
        if self.about:
            description["about"] = self.about
        if self.trials:
            description["trials"] = self.trials
        return description


class TableView(Panel[TableMarks]):
    """A table. `cells` holds the text that a cell has until it is marked; a large one shows a window.

    With `transposed`, the columns run down the screen, which suits many columns with long names.
    """

    def __init__(
        self,
        name: str,
        title: str,
        rows: Sequence[str],
        columns: Sequence[str],
        legend: Legend = (),
        *,
        slot: Slot = "side",
        corner: str = "",
        cells: Mapping[tuple[int, int], str] | None = None,
        transposed: bool = False,
    ) -> None:
        super().__init__(name, TableMarks, title, slot, legend)
        self._transposed = transposed
        self._rows, self._columns, self._corner = list(rows), list(columns), corner
        self._cells = {f"c{row},{column}": text for (row, column), text in (cells or {}).items()}
        # The most letters in a cell, in the note of a row and of a column, and in a tag.
        self._longest = {"c": max(map(len, self._cells.values()), default=1), "r": 0, "k": 0, "tag": 0}

    def cell_target(self, row: int, column: int) -> str:
        return f"{self.name}/c{row},{column}"

    def row_target(self, row: int) -> str:
        return f"{self.name}/r{row}"

    def register_mark(self, key: str, mark: Mark) -> None:
        for part, text in ((key[0], mark.get("text") or mark.get("note")), ("tag", mark.get("tag"))):
            if text:
                self._longest[part] = max(self._longest[part], len(text))

    def describe(self) -> TableDescription:
        longest = self._longest
        row_note, column_note = longest["r"], longest["k"]
        if self._transposed:
            row_note, column_note = column_note, row_note
        widths = {
            "rowNote": row_note,
            "cell": max(longest["c"] + longest["tag"] / 2, 0.7 * column_note),
            "notes": int(column_note > 0),
        }
        return {
            **self._heading,
            "kind": "table",
            "rows": self._rows,
            "columns": self._columns,
            "corner": self._corner,
            "cells": self._cells,
            "transposed": self._transposed,
            "widths": widths,
        }


class RosterView(Panel[RosterMarks]):
    """Each worker with their tasks. `room` holds the most tasks that each can take."""

    def __init__(
        self,
        name: str,
        title: str,
        workers: Sequence[str],
        tasks: Sequence[str],
        room: Sequence[int],
        legend: Legend,
        *,
        slot: Slot = "main",
    ) -> None:
        super().__init__(name, RosterMarks, title, slot, legend)
        self._workers, self._tasks, self._room = list(workers), list(tasks), list(room)

    def describe(self) -> RosterDescription:
        return {
            **self._heading,
            "kind": "roster",
            "rows": self._workers,
            "columns": self._tasks,
            "room": self._room,
        }
