"""`farthest-first` as users see it: the algorithm joined to its narrator."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import TypeVar

from boundwalk.solvers.algorithms.decisions import decision_options
from boundwalk.solvers.center.farthest_first.algorithm import farthest_first
from boundwalk.solvers.center.farthest_first.events import FARTHEST_FIRST_KINDS
from boundwalk.solvers.center.farthest_first.narration import FarthestFirstNarrator
from boundwalk.solvers.center.instance import CenterInstance
from boundwalk.solvers.center.model import Model, read_decisions
from boundwalk.solvers.center.result import CenterRun
from boundwalk.solvers.method import Method

Narrator = TypeVar("Narrator", bound=FarthestFirstNarrator)
OPTIONS = decision_options("sites", "Sites, by name, that must open.", "Sites, by name, that must not open.")


def run_narrated(
    algorithm: Callable[[Model, CenterRun, Narrator], object],
    narrator_type: type[Narrator],
    instance: CenterInstance,
    run: CenterRun,
    force: Sequence[object],
    forbid: Sequence[object],
) -> str:
    model = Model(instance, read_decisions(instance, force, forbid))
    run.certificate = model.decisions.map(instance.sites.__getitem__).to_certificate()
    narrator = narrator_type(run, model)
    if model.is_contradictory:
        narrator.decisions_contradict()
        return ""
    algorithm(model, run, narrator)
    return narrator.finished()


FARTHEST_FIRST = Method(
    name="farthest-first",
    title="Farthest first",
    summary="Opens a site for the client who is served worst, p times. Quick, with a bound, but not exact.",
    function=partial(run_narrated, farthest_first, FarthestFirstNarrator),
    pseudocode={
        "remote": "lower bound ← the radius with every site open",
        "while": "while fewer than p sites are open:",
        "open": "  open the site nearest to the worst served client",
        "best": "  best so far ← the costliest trip",
        "apart": "two of the p + 1 worst served must share: bound",
        "end": "return the best so far",
    },
    options=OPTIONS,
    events=FARTHEST_FIRST_KINDS,
)
