"""Drawing and editing an instance."""

from components.workbench.desk import Desk


def render(desk: Desk) -> None:
    raise NotImplementedError


def keep(desk: Desk) -> None:
    pass
