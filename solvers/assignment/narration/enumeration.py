"""The narration of `enumeration`."""

from .teams import TeamsNarrator


class EnumerationNarrator(TeamsNarrator):
    def reason_for_size(self) -> str:
        return "the smallest size that is not yet ruled out"
