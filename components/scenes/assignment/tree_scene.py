"""What the scenes of both searches over teams share."""

from boundwalk.components.drawing.theme import Role
from boundwalk.components.scenes.assignment.base import RosterScene
from boundwalk.solvers import Event


class TreeScene(RosterScene):
    matrix_slot = "main"

    def draw(self, event: Event) -> None:
        if "included" in event.data:
            included: dict[int, Role] = dict.fromkeys(event.data["included"], "fixed")
            excluded: dict[int, Role] = dict.fromkeys(event.data["excluded"], "forbidden")
            self.board.set_lasting_roles(included | excluded)
        super().draw(event)
