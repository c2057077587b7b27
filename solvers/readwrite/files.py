"""How a problem describes its files. Each has a `Files`, named `FILES`, in its own files.py."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

import numpy as np

from boundwalk.solvers.instances.instance import Instance
from boundwalk.solvers.instances.plain_fields import Kind, plain_fields
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.goal import Goal, GoalKeyword
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.source import Source
from boundwalk.solvers.readwrite.takes import Takes
from boundwalk.solvers.registry import PROBLEMS, files_of
from boundwalk.solvers.wording import count, listing

InstanceT = TypeVar("InstanceT", bound=Instance)
PartsT = TypeVar("PartsT", bound=Parts)
Rows = Iterable[Sequence[object]]


@dataclass(frozen=True)
class ExtraTable(Generic[InstanceT, PartsT]):
    """A table that may come in a file of its own.

    Attributes:
        title: Its name in the upload form, where `help` stands below it.
        read: Reads the file into the parts.
        template: Returns the table of an instance, header first.
    """

    title: str
    help: str
    read: Callable[[Source, PartsT, Reading], None]
    template: Callable[[InstanceT], Rows]


def network_counts(instance: Any, *others: str) -> str:
    """Count the vertices and the edges of an instance's network, followed by any other counts."""
    vertices, edges = len(instance.network.vertices), instance.network.edge_count
    return listing([count(vertices, "vertex", "vertices"), count(edges, "edge"), *others])


def _change_nothing(*_: object) -> None:
    pass


@dataclass(frozen=True)
class Files(Generic[InstanceT, PartsT]):
    """How a problem's instances are read and written. A function that is given the parts changes them.

    Shared code reads and writes the network, the table of trips or the marks, and every plain field. So a
    problem whose instance has nothing else needs only `instance_type`.

    Attributes:
        instance_type: The class of its instances, whose fields are the parts that it uses.
        takes: What it can take from a file.
        counts: Describes an instance's size in words.
        tables: Its extra tables by name, in the order in which they must be read.
        keywords: The keywords of `read` that say what to solve, which are flags too.
        apply_goal: Applies those of them that the user gave. It must replace a part, and not write into it.
        add_defaults: Fills in what neither the files nor the goal gave, with a note for each default.
        json_keys: The keys of the JSON format that `read_json` reads.
        sections: The sections of Boundwalk's CSV that `read_sections` reads and `write_sections` yields.
        rows_by_vertex: The parts that have a row for each vertex, which must follow it when the vertices are
            reordered or dropped.
        keep_vertices: Fits the other parts to the loss of some vertices, given a mask of those that stay.
    """

    instance_type: type[InstanceT]
    takes: Takes = field(default_factory=Takes)
    counts: Callable[[InstanceT], str] = network_counts
    tables: Mapping[str, ExtraTable[InstanceT, PartsT]] = field(default_factory=dict)
    keywords: Mapping[str, GoalKeyword] = field(default_factory=dict)
    apply_goal: Callable[[PartsT, Goal, Reading], None] = _change_nothing
    add_defaults: Callable[[PartsT, Reading], None] = _change_nothing
    json_keys: tuple[str, ...] = ()
    read_json: Callable[[Mapping[str, Any], PartsT, Reading], None] = _change_nothing
    sections: tuple[str, ...] = ()
    read_sections: Callable[[Mapping[str, Grid], PartsT, Reading], None] = _change_nothing
    write_sections: Callable[[InstanceT], Iterable[tuple[str, Rows]]] = lambda instance: ()
    rows_by_vertex: tuple[str, ...] = ()
    keep_vertices: Callable[[PartsT, np.ndarray, Reading], None] = _change_nothing

    @property
    def problem(self) -> str:
        return self.instance_type.problem

    @property
    def plain_fields(self) -> dict[str, Kind]:
        return plain_fields(self.instance_type)

    @property
    def saved_names(self) -> set[str]:
        """Its keys, settings and sections in Boundwalk's own formats."""
        return {*self.plain_fields, *self.json_keys, *self.sections}


AnyFiles = Files[Any, Any]


def all_files() -> list[AnyFiles]:
    return [files_of(problem) for problem in PROBLEMS]


def owner_of_file(problem: Any, reading: Reading) -> AnyFiles:
    """Return the problem that a file says it is for, with a note if it is read for another."""
    owner = files_of(problem)
    if problem != reading.problem:
        reading.note(f"The file is for the {problem} problem, so only its network is used.")
    return owner


def readers_of(names: Collection[str], owner: AnyFiles, candidates: Iterable[AnyFiles]) -> list[AnyFiles]:
    """Return the problems that read a file with these keys or sections.

    One file may serve several problems. But two may also use a name differently, so a problem other than the
    owner is asked only if it knows a name that the owner does not.
    """
    foreign = set(names) - owner.saved_names
    return [files for files in candidates if files is owner or foreign & files.saved_names]
