"""The answer of a solve."""

from dataclasses import asdict, dataclass, field
from typing import Any, Literal

FORMAT = 1
Status = Literal["optimal", "feasible", "infeasible", "unknown"]


@dataclass(frozen=True)
class Result:
    """`optimal` and `infeasible` are proved. `checks` lists what the independent checker verified."""

    problem: str
    method: str
    status: Status
    objective: float | None
    lower_bound: float | None
    solution: dict[str, Any] | None
    explanation: str
    certificate: dict[str, Any] = field(default_factory=dict)
    nodes: int = 0
    seconds: float = 0.0
    checks: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        solved = self.status in ("optimal", "feasible")
        if solved != (self.solution is not None) or solved != (self.objective is not None):
            raise ValueError(f"The status {self.status!r} does not fit the solution and its objective.")

    def to_dict(self) -> dict[str, Any]:
        return {"format": FORMAT, **asdict(self)}
