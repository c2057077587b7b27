"""One team after another: the swap, the repair, and the range of sizes that is still open."""

from boundwalk.components.scenes.assignment.base import RosterScene
from boundwalk.components.scenes.stage import Stage
from boundwalk.solvers import AssignmentInstance, Event
from boundwalk.solvers.assignment.events import FailedRepair, Incumbent
from boundwalk.solvers.assignment.roster import NOBODY
from boundwalk.solvers.assignment.teams.events import TEAM, Team, TeamSize
from boundwalk.solvers.events import NoData
from boundwalk.solvers.recording import Recording


class TeamsScene(RosterScene):
    legend = (("vertex", "forbidden", "leaves"),)

    def __init__(self, recording: Recording[AssignmentInstance], stage: Stage) -> None:
        super().__init__(recording, stage)
        self._size: int | None = None
        self._tried = 0
        self._awaits_repair = False
        self._first_bounds: tuple[float, float] | None = None

    def draw(self, event: Event) -> None:
        super().draw(event)
        self._awaits_repair = event.kind == TEAM.name
        if self._first_bounds is not None and event.lower is not None and event.upper is not None:
            self._draw_interval(event.lower, event.upper, *self._first_bounds)

    def on_level(self, event: Event[TeamSize]) -> None:
        assert event.lower is not None and event.upper is not None
        self._first_bounds = self._first_bounds or (event.lower, event.upper)
        self._size, self._tried = event.data["size"], 0
        self.stage.status.keep.fact("teams tried", "0")

    def on_team(self, event: Event[Team]) -> None:
        board, team = self.board, set(event.data["team"])
        self._tried += 1
        self.stage.status.keep.fact("teams tried", f"{self._tried:,}")
        for task, (old, new) in enumerate(zip(board.owner, event.data["owner"], strict=True)):
            if new == NOBODY:
                board.task(task, "current")
                if old != NOBODY:
                    board.pair(old, task, "forbidden")
        board.show_roster(event.data["owner"])
        board.set_lasting_roles({worker: "faded" for worker in range(len(board.load)) if worker not in team})
        for worker in event.data["leaves"]:
            board.worker(worker, "forbidden", remark="leaves")
        for worker in event.data["joins"]:
            board.worker(worker, "current", remark="joins")

    def on_repair(self, event: Event[FailedRepair]) -> None:
        self._draw_repair(event.data["owner"])
        self.on_violation(event)

    def on_record(self, event: Event[Incumbent]) -> None:
        if self._awaits_repair:
            self._draw_repair(event.data["owner"])
        self._size = None
        super().on_record(event)

    def on_exhausted(self, event: Event[TeamSize]) -> None:
        self._size = None

    def on_end(self, event: Event[NoData]) -> None:
        self._size = None
        super().on_end(event)

    def _draw_repair(self, owner: list[int]) -> None:
        for task, (old, new) in enumerate(zip(self.board.owner, owner, strict=True)):
            if new not in (old, NOBODY):
                self.board.pair(new, task, "current", toward_worker=True)
        self.board.show_roster(owner)

    def _draw_interval(self, lower: float, upper: float, least: float, most: float) -> None:
        def tick(size: float) -> tuple[float, str]:
            return (size - least) / (most - least), f"{size:g}"

        probe = None if self._size is None else tick(self._size)
        self.stage.status.keep.interval("team size", tick(lower), tick(upper), probe)
