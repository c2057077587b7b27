"""The narration of `interval`."""

from .teams import TeamsNarrator


class IntervalNarrator(TeamsNarrator):
    def reason_for_size(self) -> str:
        low, high = int(self.run.lower), int(self.run.upper) - 1
        return f"the middle of the open sizes {low} to {high}" if low < high else "the only size still open"
