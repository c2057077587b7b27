"""A picture for each candidate z, for the user who drags along the scale.

No test is run for them: a z is met exactly if it is no less than the cost at which the search ended.
"""

import math
from collections.abc import Sequence
from itertools import combinations

import numpy as np

from boundwalk.components.scenes.location.drawing import draw_placement, short_number
from boundwalk.components.scenes.location.sdla.radii import Radii
from boundwalk.components.scenes.location.sdla.reaches import MOST_FOLLOWED
from boundwalk.components.scenes.location.sdla.steps import StepPicture
from boundwalk.components.scenes.location.sdla.tree import Tree
from boundwalk.components.scenes.marks import Mark, NetworkMarks, Scale
from boundwalk.solvers import Event
from boundwalk.solvers.location.events import FAILURE
from boundwalk.solvers.location.sdla.events import SUCCESS

MOST_TRIALS = 200


def trials_of(tree: Tree, events: Sequence[Event]) -> list[dict[str, Mark]]:
    """Return no pictures for a large instance, or for a search that did not end."""
    verdicts = [event for event in events if event.kind in (SUCCESS.name, FAILURE.name)]
    if not verdicts or not tree.is_small or len(tree.instance.facilities) > MOST_FOLLOWED:
        return []
    (_, low), (place, optimum) = verdicts[-1].data["range"]
    candidates = tree.candidates
    if low != optimum or candidates is None or not 1 < len(candidates) <= MOST_TRIALS:
        return []
    placements = [event.data["placement"] for event in verdicts if event.kind == SUCCESS.name]
    least_met = math.inf if optimum is None else tree.instance.precision.narrow(optimum)
    boundary = (place, short_number(optimum))
    trials = []
    for rank, z in enumerate(candidates.tolist()):
        marks = NetworkMarks()
        picture = StepPicture(marks, Radii(tree, z))
        tree.draw(marks)
        picture.probe()
        probe = (rank / len(candidates), short_number(z))
        scale = Scale(boundary, boundary, probe, f"z = {probe[1]} passes", "good", len(candidates))
        if z >= least_met:
            draw_placement(marks, tree.instance.facilities, enumerate(placements[-1]))
        else:
            scale = scale._replace(text=f"z = {probe[1]} fails", role="violated")
            if not (_draw_seatless(picture) or _draw_parted(picture)):
                scale = scale._replace(text=f"{scale.text}: the links pull apart")
        marks.scale(scale)
        trials.append(marks.current)
    return trials


def _draw_seatless(picture: StepPicture) -> bool:
    """Point to a facility whose reaches share no vertex, and tell whether there is one."""
    for facility in picture.radii.unplaced:
        if not picture.radii.seats(facility):
            near, far = picture.radii.binding(facility)
            picture.too_far(near, far, [f"No vertex is in both reaches of {picture.reaches.name(facility)}"])
            return True
    return False


def _draw_parted(picture: StepPicture) -> bool:
    """Point to two facilities whose link cannot span their nearest seats, and tell whether there are any."""
    radii, tree = picture.radii, picture.tree
    for one, other in combinations(radii.unplaced, 2):
        here, there = radii.seats(one), radii.seats(other)
        distances = tree.roads.rows(np.array(here))[:, there]
        radius = radii.between[one, other]
        if tree.instance.length_precision.below(radius, distances.min()):
            row, column = np.unravel_index(distances.argmin(), distances.shape)
            lines = [
                f"{picture.reaches.name(one)} and {picture.reaches.name(other)} are too far apart",
                f"At best {short_number(distances.min())}, but their link allows {short_number(radius)}",
            ]
            picture.too_far(here[row], there[column], lines)
            picture.reaches.ties([], [(one, other)], "violated")
            return True
    return False
