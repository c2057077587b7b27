"""How far a result is verified, in the words of the app, the command line and notebooks."""

from typing import NamedTuple

from boundwalk.solvers.algorithms.decisions import CERTIFICATE_KEYS, OPTION_NAMES
from boundwalk.solvers.results.result import Result


class Verdict(NamedTuple):
    """How far one claim of a result can be trusted, as a short `label` and as a `sentence`."""

    verified: bool
    label: str
    sentence: str


def verdicts(result: Result) -> list[Verdict]:
    """Return a verdict on the solution, if there is one, and another on what is claimed beyond it."""
    found = []
    if result.solution_verified:
        found.append(Verdict(True, "solution verified", "The solution and its cost are verified."))
    if result.proof is None:
        return found
    claim = {"optimal": "optimality", "infeasible": "infeasibility"}.get(result.status, "lower bound")
    subject = "The lower bound" if claim == "lower bound" else claim.capitalize()
    if any(result.certificate.get(key) for key in (*CERTIFICATE_KEYS, *OPTION_NAMES)):
        subject += ", given what was forced or forbidden,"
    label, rest = {
        "certificate": ("verified", "is verified from a certificate."),
        "search": ("rests on the search", "rests on the method's search, which the checker did not repeat."),
        "file": (
            "is only the file's word",
            "is not verified: it is only the word of the trace file, which anyone can edit. "
            "Solve the instance again to confirm it.",
        ),
    }[result.proof]
    return [*found, Verdict(result.proof == "certificate", f"{claim} {label}", f"{subject} {rest}")]
