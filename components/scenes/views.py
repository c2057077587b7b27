"""The views that a scene can declare. `keep` holds marks until they change, `flash` for one step."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any, Generic, Literal, TypeVar

from components.scenes.marks import Marks, NetworkMarks, TableMarks
from components.theme import Role
from solvers import Network

Slot = Literal["main", "side"]
Symbol = Literal["vertex", "edge", "terminal", "pin", "region", "arrow", "fill", "cell"]
Legend = Sequence[tuple[Symbol, Role, str]]
Layer = TypeVar("Layer", bound=Marks)


class View(Generic[Layer]):
    def __init__(self, name: str, layer: type[Layer]) -> None:
        self.name = name
        self.keep = layer()
        self.flash = layer()


class Panel(View[Layer]):
    """A view with a tab of its own, in the large `main` slot or beside it under the pseudocode."""

    def __init__(self, name: str, layer: type[Layer], title: str, slot: Slot, legend: Legend) -> None:
        super().__init__(name, layer)
        self._heading = {"name": name, "title": title, "slot": slot, "legend": list(legend)}

    def describe(self, marked: Collection[str]) -> dict[str, Any]:
        """Return what the player needs before the first step, given the keys that any step marks."""
        return self._heading


class NetworkView(Panel[NetworkMarks]):
    """A network. `terminals` are drawn as squares; `names_beside` suits two columns of vertices.

    With `hide_unmarked_edges`, an edge shows only while it has a role. Large networks do that anyway.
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
        self._looks = {"weights": show_weights, "beside": names_beside, "sparse": hide_unmarked_edges}

    def vertex_target(self, vertex: int) -> str:
        return f"{self.name}/v{vertex}"

    def edge_target(self, edge: int) -> str:
        return f"{self.name}/e{edge}"

    def describe(self, marked: Collection[str]) -> dict[str, Any]:
        from components.network_picture import network_picture

        edges = {int(key[1:]) for key in marked if key[0] == "e"}
        picture = network_picture(self._network, self._terminals, edges)
        return {**self._heading, "kind": "network", **self._looks, **picture}


class TableView(Panel[TableMarks]):
    """A table. `cells` holds the text that a cell has until it is marked; a large one shows a window."""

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
    ) -> None:
        super().__init__(name, TableMarks, title, slot, legend)
        texts = {f"c{row},{column}": text for (row, column), text in (cells or {}).items()}
        self._table = {"rows": list(rows), "columns": list(columns), "corner": corner, "cells": texts}

    def cell_target(self, row: int, column: int) -> str:
        return f"{self.name}/c{row},{column}"

    def row_target(self, row: int) -> str:
        return f"{self.name}/r{row}"

    def describe(self, marked: Collection[str]) -> dict[str, Any]:
        return {**self._heading, "kind": "table", **self._table}
