"""The solution and the certificate of the assignment problem, as a result holds them."""

from typing import Any, TypedDict

from ..result import Result
from ..run import Run


class AssignmentSolution(TypedDict):
    assignment: dict[str, str]


class AssignmentCertificate(TypedDict, total=False):
    force: Any
    forbid: Any
    idle_set: Any
    violating_set: Any


AssignmentResult = Result[AssignmentSolution, AssignmentCertificate]
AssignmentRun = Run[AssignmentSolution, AssignmentCertificate]
