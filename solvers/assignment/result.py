"""The solution and the certificate of the assignment problem, as a result holds them."""

from typing import TypedDict

from ..result import Result
from ..run import Run


class AssignmentSolution(TypedDict):
    """`assignment` maps the name of each task to the name of its worker."""

    assignment: dict[str, str]


class ViolatingSetProof(TypedDict):
    """Some `tasks`, all the `workers` who can do any of them, and those workers' total `room`: too little."""

    tasks: list[str]
    workers: list[str]
    room: int


class IdleSetProof(TypedDict):
    """Some forced `workers`, and all the `tasks` that they can take, which are too few for one each."""

    workers: list[str]
    tasks: list[str]


class AssignmentCertificate(TypedDict, total=False):
    """`force` and `forbid` name the workers that the user decided on. The others prove infeasibility."""

    force: list[str]
    forbid: list[str]
    idle_set: IdleSetProof
    violating_set: ViolatingSetProof


AssignmentResult = Result[AssignmentSolution, AssignmentCertificate]
AssignmentRun = Run[AssignmentSolution, AssignmentCertificate]
