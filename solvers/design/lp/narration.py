"""The steps of the LP relaxation."""

from boundwalk.solvers.design.cutting.events import MET, MODEL
from boundwalk.solvers.design.cutting.narration import CuttingPlaneNarrator
from boundwalk.solvers.wording import number


class LpNarrator(CuttingPlaneNarrator):
    def model_built(self) -> None:
        text = "There are too many cuts to list. Start with one per terminal: x on its edges must sum to k."
        self._run.step(MODEL(), "model", text)

    def all_cuts_met(self, value: float) -> None:
        text = f"Every flow now fits within x, so no cut is violated: the LP value is {number(value)}."
        self._run.milestone(MET(), "met", text)

    def closing_remark(self) -> str:
        return f"The value of the LP relaxation is {number(self._run.lower)}."
