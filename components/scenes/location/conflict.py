"""The limits that make an instance infeasible, on the network and as a small diagram."""

from collections import defaultdict

from boundwalk.components.scenes.location.auxiliary import Arc, AuxiliaryView, facility_arc
from boundwalk.components.scenes.location.drawing import short_number
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import Legend, NetworkView
from boundwalk.solvers import LocationInstance
from boundwalk.solvers.location.result import ConflictEntry, Gap, LocationCertificate

LEGEND: Legend = (
    ("terminal", "plain", "vertex"),
    ("vertex", "plain", "facility"),
    ("edge", "violated", "limit"),
)
MOST_REGIONS = 4
DECISIONS = {"force": "here", "forbid": "not here"}


class ConflictPicture:
    def __init__(self, stage: Stage, instance: LocationInstance, certificate: LocationCertificate) -> None:
        self._stage = stage
        self._instance = instance
        self._entries = certificate["conflict"]
        self._gap = certificate.get("gap")
        self._diagram = stage.add(
            AuxiliaryView("conflict", "Conflict", instance, map(self._arc, self._entries), LEGEND, "side")
        )
        self._diagram.hold_back()

    def draw(self, network: NetworkView) -> None:
        self._stage.show(self._diagram)
        index = self._instance.network.index
        tags = defaultdict(list)
        for place, entry in enumerate(self._entries):
            demand = (
                DECISIONS[entry["decision"]] if "decision" in entry else f"≤ {short_number(entry['limit'])}"
            )
            self._diagram.flash.edge(self._diagram.edge_of[self._arc(entry)], "violated", label=demand)
            if "vertex" in entry:
                tags[entry["vertex"]].append(f"{entry['facility']} {demand}")
            if "within" in entry and place < MOST_REGIONS:
                network.flash.region(str(place), [index[name] for name in entry["within"]], "candidate")
        for vertex, texts in tags.items():
            network.flash.vertex(index[vertex], "violated", pins=texts[:MOST_REGIONS])
        if self._gap:
            self._draw_gap(network, self._gap)

    def _draw_gap(self, network: NetworkView, gap: Gap) -> None:
        for edge in gap["edges"]:
            network.flash.edge(edge, "violated")
        terms = " + ".join(short_number(entry.get("limit", 0)) for entry in self._entries) + " = "
        status = self._stage.status.flash
        status.fact("The limits allow", terms * (len(self._entries) <= 6) + short_number(gap["allowed"]))
        status.fact(f"{gap['path'][0]} to {gap['path'][-1]}", short_number(gap["distance"]), "violated")

    def _arc(self, entry: ConflictEntry) -> Arc:
        facility = self._instance.facilities.index(entry["facility"])
        if "other" in entry:
            return facility_arc(facility, self._instance.facilities.index(entry["other"]))
        return facility, self._instance.network.index[entry["vertex"]], False
