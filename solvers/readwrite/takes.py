"""What a problem can take from a file. The readers ask this where a file can be read in several ways."""

from dataclasses import dataclass

from boundwalk.solvers.readwrite import headings


@dataclass(frozen=True)
class Takes:
    """By default, a problem takes a network whose edges are listed, and whose weights are lengths.

    Attributes:
        marks: It takes marks that say which worker can do which task, and no network.
        trips: It opens sites for clients that may have weights. Besides a network it takes a table of trips,
            which need not be square, and points, between which it measures.
        network_on_table: It takes a network with too many edges to list, which stands on a table.
        parallel_edges: Two edges between the same vertices give it more than the shorter one alone.
        weight_headings: The headings that mean an edge's weight, the likeliest first.
    """

    marks: bool = False
    trips: bool = False
    network_on_table: bool = False
    parallel_edges: bool = False
    weight_headings: tuple[str, ...] = headings.LENGTH_OR_COST

    @property
    def only_network(self) -> bool:
        return not (self.marks or self.trips)
