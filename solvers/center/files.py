"""How a center instance is read from files, and written to them."""

from collections.abc import Mapping
from itertools import compress
from typing import Annotated, Any, TypedDict

import numpy as np

from boundwalk.solvers.center.instance import CenterInstance
from boundwalk.solvers.center.parts import CenterParts
from boundwalk.solvers.center.sections import SECTIONS, client_rows, read_sections, write_sections
from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.table_network import TableNetwork
from boundwalk.solvers.readwrite import headings
from boundwalk.solvers.readwrite.cells.numbers import non_negative_numbers
from boundwalk.solvers.readwrite.files import ExtraTable, Files
from boundwalk.solvers.readwrite.goal import Goal, GoalKeyword, Names, whole_number
from boundwalk.solvers.readwrite.json_values import expect_list, expect_names, expect_number
from boundwalk.solvers.readwrite.keywords import declarations
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.source import Source
from boundwalk.solvers.readwrite.tables.extra.loading import load_table
from boundwalk.solvers.readwrite.tables.extra.named_numbers import (
    value_for_each,
)
from boundwalk.solvers.readwrite.takes import Takes
from boundwalk.solvers.wording import count


class CenterKeywords(TypedDict, total=False):
    # Only a number will do. But `read` has one type for each keyword, and location's may be names.
    facilities: Annotated[int | Names | None, GoalKeyword("N", "the most sites that may open")]


def _counts(instance: CenterInstance) -> str:
    clients, sites = count(len(instance.clients), "client"), count(len(instance.sites), "site")
    return f"{clients} and {sites}, with p = {instance.p}"


def _apply_goal(parts: CenterParts, goal: Goal, reading: Reading) -> None:
    if "facilities" in goal:
        parts["p"] = whole_number(goal["facilities"], "facilities", least=1)


def _add_defaults(parts: CenterParts, reading: Reading) -> None:
    if isinstance(network := parts.get("network"), TableNetwork):
        parts["table"] = network.table
        del parts["network"]
    if "p" not in parts:
        parts["p"] = 1
        reading.note("The number of sites to open is not given, so p = 1.")


def _read_json(data: Mapping[str, Any], parts: CenterParts, reading: Reading) -> None:
    for key in ("clients", "sites", "weights"):
        if key in data and not expect_list(data[key], key):
            raise InputError(f"The list of {key} is empty. Fill it, or leave the key out.")
    if "clients" in data:
        parts["clients"] = expect_names(data["clients"], "clients")
    if "sites" in data:
        parts["sites"] = expect_names(data["sites"], "sites")
    if "weights" in data:
        weights = enumerate(data["weights"], start=1)
        parts["weights"] = np.array(
            [expect_number(weight, f"Weight {ordinal}") for ordinal, weight in weights]
        )


def _clients(parts: CenterParts) -> tuple[str, ...]:
    if "table" in parts:
        return parts["table"].rows
    return parts.get("clients") or parts["network"].vertices


def _read_weights(source: Source, parts: CenterParts, reading: Reading) -> None:
    clients = _clients(parts)
    grid = load_table(source, clients, reading)
    column = value_for_each(grid, clients, "client", ("weight", *headings.CLIENT_WEIGHT), reading)
    parts["weights"] = non_negative_numbers(column, reading)[:, 0]


def _keep_vertices(parts: CenterParts, kept: np.ndarray, reading: Reading) -> None:
    dropped = set(compress(parts["network"].vertices, ~kept))
    stays = [client not in dropped for client in _clients(parts)]
    # Too few or too many weights stay as they are, for the instance to refuse.
    if "weights" in parts and len(parts["weights"]) == len(stays):
        parts["weights"] = parts["weights"][stays]
    for key in ("clients", "sites"):
        if parts.get(key):
            parts[key] = tuple(name for name in parts[key] if name not in dropped)
            if not parts[key]:
                raise InputError(
                    f"The largest part has no {key}. Keep the whole network, or name other {key}."
                )


FILES = Files(
    CenterInstance,
    takes=Takes(trips=True),
    counts=_counts,
    tables={
        "weights": ExtraTable(
            "Client weights",
            "How much each client's distance to its nearest open site counts.",
            _read_weights,
            client_rows,
        )
    },
    keywords=declarations(CenterKeywords),
    apply_goal=_apply_goal,
    add_defaults=_add_defaults,
    json_keys=("clients", "sites", "weights"),
    read_json=_read_json,
    sections=SECTIONS,
    read_sections=read_sections,
    write_sections=write_sections,
    keep_vertices=_keep_vertices,
)
