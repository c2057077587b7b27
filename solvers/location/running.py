"""What every location method does before and after its own algorithm."""

from collections.abc import Callable, Sequence
from typing import Any

from boundwalk.solvers.location.certificates import (
    bottleneck_certificate,
    conflict_certificate,
    decisions_certificate,
    unplaceable_certificate,
)
from boundwalk.solvers.location.conditions import read_decisions
from boundwalk.solvers.location.conflict import find_conflict
from boundwalk.solvers.location.instance import LocationInstance
from boundwalk.solvers.location.model import Model
from boundwalk.solvers.location.narration import bottleneck_sentence, conflict_sentence, no_placement_sentence
from boundwalk.solvers.location.result import LocationRun
from boundwalk.solvers.runs.run import Stopped
from boundwalk.solvers.solving import INTERRUPTED


def method_function(algorithm: Callable[..., str | None]) -> Callable[..., str]:
    """Wrap `algorithm(model, **options)`, so that even a stopped run names its incumbent's bottleneck."""

    def function(
        instance: LocationInstance,
        run: LocationRun,
        force: Sequence[object] = (),
        forbid: Sequence[object] = (),
        **options: Any,
    ) -> str:
        model = Model(instance, run, read_decisions(instance, force, forbid))
        run.certificate = decisions_certificate(model)
        try:
            remark = algorithm(model, **options) or ""
        except Stopped:
            remark = INTERRUPTED
        if model.incumbent is None:
            return remark
        links, total = model.bottleneck(model.incumbent)
        run.certificate = bottleneck_certificate(model, links, total)
        return f"{bottleneck_sentence(model, links, total)} {remark}".strip()

    return function


def prove_infeasible(model: Model) -> None:
    """Publish that a complete search found no placement, and then why.

    The verdict goes first, so that it stands if the run is stopped while it looks for the conflict.
    """
    model.run.prove_infeasible(no_placement_sentence(model), unplaceable_certificate(model))
    conflict = find_conflict(model)
    model.run.prove_infeasible(conflict_sentence(model, conflict), conflict_certificate(model, conflict))
