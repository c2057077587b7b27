"""The symbols of `sdla`."""

from typing import ClassVar

from boundwalk.components.scenes.location.drawing import short_number
from boundwalk.components.scenes.location.glossary import LINKS, MOST_LISTED, SDLA, LocationGlossary
from boundwalk.solvers import Event, LocationInstance
from boundwalk.solvers.location.events import RangeData
from boundwalk.solvers.location.sdla import events as sdla
from boundwalk.solvers.wording import listing


class SdlaGlossary(LocationGlossary):
    meanings: ClassVar = LINKS | {
        "K": "The radii. K[i,k] is how far facility k may be from vertex i. The road within it is a reach.",
        "B": "The radii between facilities. B[j,k] is how far apart j and k may be: min(z / weight, limit).",
        "t": "The leaf that is being removed.",
        "s": "The leaf's only neighbour.",
        "d": "Distance. d(t,s) is the length of the path from t to s.",
        "k": "A facility that cannot leave the leaf, and so is pinned there.",
        "j": "A facility that is not placed yet.",
        "i": "Any vertex. The test fails if one is too far from a pinned facility.",
        "SDLA": SDLA,
    }

    def __init__(self, instance: LocationInstance) -> None:
        super().__init__(instance)
        self._z: float | None = None
        self._radii: list[list[float | None]] = []
        self._unplaced: list[int] = []

    def on_probe(self, event: Event[sdla.Probe]) -> None:
        self._z = event.data["z"]
        self._radii = [list(row) for row in event.data["radii"] or ()]
        self._unplaced = list(range(len(self.instance.facilities)))
        self.clear(*"KBtsdki")
        self.set(z=short_number(self._z), j=self.facilities(self._unplaced))

    def on_leaf(self, event: Event[sdla.Leaf]) -> None:
        data = event.data
        length = short_number(float(self.instance.network.weights_of(data["edge"])))
        self.clear(*"Bki")
        self.set(t=self.vertex(data["leaf"]), s=self.vertex(data["neighbour"]), d=f"d(t,s) = {length}")
        self._show_radii(data["leaf"])

    def on_pin(self, event: Event[sdla.Placed]) -> None:
        pinned = event.data["facilities"]
        self._unplaced = sorted(set(self._unplaced).difference(pinned))
        self.set(k=self.facilities(pinned), j=self.facilities(self._unplaced))
        if self._unplaced:
            radii = (
                f"{self.facilities([other])} {self._apart(other, pinned[0])}" for other in self._unplaced[:3]
            )
            self.set(B=f"from {self.facilities(pinned[:1])}: {', '.join(radii)}")

    def on_violation(self, event: Event[sdla.Violation]) -> None:
        self.set(i=self.vertex(event.data["far"]), k=self.facilities([event.data["facility"]]))
        self._show_radii(event.data["far"])

    def on_tighten(self, event: Event[sdla.Tighten]) -> None:
        self._change_radii(event.data, event.data["vertex"])

    def on_pass(self, event: Event[sdla.Pass]) -> None:
        self._change_radii(event.data, event.data["neighbour"])

    def on_failure(self, event: Event[RangeData]) -> None:
        self.clear(*"KBtsdkji")

    on_rest = on_success = on_failure

    def _apart(self, first: int, second: int) -> str:
        weight = float(self.instance.facility_weights[first, second])
        limit = float(self.instance.facility_limits[first, second])
        return short_number(min(self._z / weight, limit) if weight and self._z is not None else limit)

    def _change_radii(self, changes: sdla.RadiusChanges, vertex: int) -> None:
        if self._radii:
            for facility, radius in zip(changes["facilities"], changes["radii"], strict=True):
                self._radii[vertex][facility] = radius
        self._show_radii(vertex)

    def _show_radii(self, vertex: int) -> None:
        if self._radii:
            pairs = zip(self.instance.facilities, self._radii[vertex], strict=True)
            radii = listing((f"{name} {short_number(radius)}" for name, radius in pairs), MOST_LISTED)
            self.set(K=f"at {self.vertex(vertex)}: {radii}")
