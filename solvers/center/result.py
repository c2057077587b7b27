"""The solution and the certificate of the center problem, as a result holds them."""

from typing import TypedDict

from ..result import Result
from ..run import Run


class CenterSolution(TypedDict):
    """`sites` names the open sites, and `assignment` maps each client to its nearest one."""

    sites: list[str]
    assignment: dict[str, str]


class ClientsProof(TypedDict):
    """Some `clients` that cannot all be served at a cost below `radius`, or at all if that is None."""

    clients: list[str]
    radius: float | None


class CenterCertificate(TypedDict, total=False):
    """The evidence for the lower bound, or for infeasibility. A forbidden site counts in none of it.

    Attributes:
        remote: Clients that no site reaches below the radius.
        apart: Clients of which no two share a site below the radius, and none is reached by a forced site.
            They are more than the sites that are free to choose.
        uncoverable: Clients that need more than p sites below the radius, as a search has shown.
        forced: The sites that the user forced, if any.
        forbidden: The sites that the user forbade, if any.
    """

    remote: ClientsProof
    apart: ClientsProof
    uncoverable: ClientsProof
    forced: list[str]
    forbidden: list[str]


CenterResult = Result[CenterSolution, CenterCertificate]
CenterRun = Run[CenterSolution, CenterCertificate]
