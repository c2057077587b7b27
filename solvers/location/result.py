"""The solution and the certificate of the location problem, as a result holds them."""

from typing import Any, TypedDict

from ..result import Result
from ..run import Run


class LocationSolution(TypedDict):
    placement: dict[str, str]


class LocationCertificate(TypedDict, total=False):
    bottleneck: Any
    bottleneck_links: Any
    conflict: Any
    gap: Any
    forced: Any
    forbidden: Any


LocationResult = Result[LocationSolution, LocationCertificate]
LocationRun = Run[LocationSolution, LocationCertificate]
