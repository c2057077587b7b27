"""What an inspection returns."""

from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass, field
from itertools import islice
from typing import Any, Literal, TypedDict, cast

from boundwalk.solvers.instances.instance import Instance

Verdict = Literal["feasible", "infeasible", "unsolvable", "unknown"]
MOST_ELEMENTS = 500
_MOST_CLAUSES = 3


class Elements(TypedDict, total=False):
    """What a finding or a repair is about: edges by index, and all else by name.

    Each of `pairs` is two vertices, a client and a site, or a worker and a task.
    """

    vertices: list[str]
    edges: list[int]
    facilities: list[str]
    workers: list[str]
    tasks: list[str]
    clients: list[str]
    sites: list[str]
    pairs: list[list[str]]


def elements(**kinds: Iterable[Any]) -> Elements:
    """Keep the first `MOST_ELEMENTS` of each kind, and leave out the kinds of which there are none."""
    lists = {kind: list(islice(items, MOST_ELEMENTS)) for kind, items in kinds.items()}
    return cast(Elements, {kind: items for kind, items in lists.items() if items})


def clauses(items: Iterable[str], total: int) -> str:
    """Return "a; b; c; and 9 more". Only the items that are shown are taken, so they may be made lazily."""
    shown = list(islice(items, _MOST_CLAUSES))
    return "; ".join(shown) + (f"; and {total - len(shown):,} more" if total > len(shown) else "")


@dataclass(frozen=True)
class Finding:
    """One kind of oddity, with all its cases. The kind "skipped" says what was not examined."""

    kind: str
    text: str
    elements: Elements = field(default_factory=Elements)


@dataclass(frozen=True)
class Repair:
    """Some `changes`, each a clause such as "raise p from 1 to 2", and the `instance` that they make.

    `caution` says which numbers are guesses. `summary` is one clause that stands for many alike changes.
    """

    changes: Sequence[str]
    instance: Instance
    elements: Elements = field(default_factory=Elements)
    caution: str = ""
    summary: str = ""

    @property
    def text(self) -> str:
        text = self.summary if self.summary and self.is_abridged else clauses(self.changes, len(self.changes))
        return f"{text[0].upper()}{text[1:]}. {self.caution}".strip()

    @property
    def is_abridged(self) -> bool:
        """Whether `text` leaves some of the changes out."""
        return len(self.changes) > _MOST_CLAUSES


@dataclass(frozen=True)
class Inspection:
    """What `inspect` returns.

    Attributes:
        status: "feasible" or "infeasible", which are proved; "unsolvable", if the methods refuse the
            instance; or "unknown", if the time ran out.
        explanation: The status in a sentence, with the cause if there is no solution.
        findings: What is odd about the instance.
        repairs: Alternatives, the shortest first. Each has been solved, and its solution checked.
    """

    status: Verdict
    explanation: str
    findings: list[Finding]
    repairs: list[Repair]

    def to_dict(self) -> dict[str, Any]:
        """Return the inspection as JSON data, with each repaired instance in the JSON format."""
        repairs = [
            {
                "text": repair.text,
                "changes": list(repair.changes),
                "elements": repair.elements,
                "instance": repair.instance.to_dict(),
            }
            for repair in self.repairs
        ]
        findings = [asdict(finding) for finding in self.findings]
        return {
            "status": self.status,
            "explanation": self.explanation,
            "findings": findings,
            "repairs": repairs,
        }
