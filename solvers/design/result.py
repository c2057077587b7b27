"""The solution and the certificate of the design problem, as a result holds them."""

from typing import Any, TypedDict

from ..result import Result
from ..run import Run


class DesignSolution(TypedDict):
    edges: list[int]


class DesignCertificate(TypedDict, total=False):
    forced: Any
    forbidden: Any
    thin_cut: Any
    dual: Any
    directed_dual: Any


DesignResult = Result[DesignSolution, DesignCertificate]
DesignRun = Run[DesignSolution, DesignCertificate]
