"""The events of SDLA."""

from typing import TypedDict

from boundwalk.solvers.events import EventKind
from boundwalk.solvers.location.events import FAILURE, PlacementData, RangeData, TreeData


class Probe(RangeData):
    """The test of `z` begins. `radii` has a row for each vertex, or is None in a large instance."""

    z: float | None
    radii: list[list[float | None]] | None


class LeafEdgeData(TypedDict):
    """A leaf, and the edge that joins it to its only neighbour."""

    leaf: int
    neighbour: int
    edge: int


class Leaf(LeafEdgeData):
    """The next leaf is examined. The facilities in `stuck` have too small a radius to cross its edge."""

    stuck: list[int]


class Placed(TypedDict):
    """The `facilities` are placed at `vertex`."""

    vertex: int
    facilities: list[int]


class Pin(Placed):
    """The facilities are placed at a leaf, because they cannot cross its `edge`."""

    edge: int


class Violation(TypedDict):
    """`facility`, pinned at `vertex`, is more than `radius` from the vertex `far`, along `edges`."""

    facility: int
    vertex: int
    far: int
    radius: float
    edges: list[int]


class RadiusChanges(TypedDict):
    """The `facilities` whose radii fell, and their new `radii`. A large instance lists only the first."""

    facilities: list[int]
    radii: list[float]


class Tighten(RadiusChanges):
    """Radii at `vertex` fall, because facilities must stay near those just pinned there."""

    vertex: int


class Pass(LeafEdgeData, RadiusChanges):
    """The leaf is removed, and passes its radii on. The changes are those at the neighbour."""


class Success(RangeData, PlacementData):
    """A placement meets the z that was tested."""


# The network has cycles, so a spanning tree takes its place.
SPANNING = EventKind("spanning", TreeData)
PROBE = EventKind("probe", Probe)
LEAF = EventKind("leaf", Leaf)
PIN = EventKind("pin", Pin)
VIOLATION = EventKind("violation", Violation)
TIGHTEN = EventKind("tighten", Tighten)
PASS = EventKind("pass", Pass)
# The last vertex takes the facilities that are still unplaced.
REST = EventKind("rest", Placed)
SUCCESS = EventKind("success", Success)

KINDS: tuple[EventKind[...], ...] = (
    SPANNING,
    PROBE,
    LEAF,
    PIN,
    VIOLATION,
    TIGHTEN,
    PASS,
    REST,
    FAILURE,
    SUCCESS,
)
