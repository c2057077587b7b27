"""The questions about `branch-and-bound`."""

from typing import Any

from boundwalk.components.scenes.assignment.base import RosterScene
from boundwalk.components.scenes.assignment.questions import RosterQuiz
from boundwalk.components.scenes.question import Question
from boundwalk.solvers import Event
from boundwalk.solvers.assignment.events import WorkerNode


class BranchAndBoundQuiz(RosterQuiz[RosterScene]):
    def on_open(self, event: Event[WorkerNode]) -> Question | None:
        data = event.data
        # The root's L2 has been asked for, and a child's is often its parent's again.
        if data["parent"] is None or (data["bound"] == self.previous.data.get("bound") and data["node"] % 3):
            return None
        return self.ask_l2(data["included"], data["excluded"], data["bound"] or 0)

    def on_infeasible(self, event: Event[Any]) -> Question | None:
        opened: Event[WorkerNode] = self.previous
        if opened.kind != "open":
            return None
        team = [worker for worker in range(len(self.workers)) if worker not in opened.data["excluded"]]
        return self.ask_repair(team, event.data["owner"])

    on_branched = on_record = on_infeasible
