"""The user makes a method's free choices, and the real solver does the rest."""

from dataclasses import dataclass, field, replace

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from boundwalk.components.jobs.job import Job
from boundwalk.components.jobs.messages import Request, Turn
from boundwalk.components.problems.profile import profile_of
from boundwalk.components.problems.samples import samples_of
from boundwalk.components.workbench import answer, messages, text, waiting, widgets
from boundwalk.components.workbench.widgets import PlayerData
from boundwalk.components.workbench.workspace import Workspace
from boundwalk.solvers import Result
from boundwalk.solvers.arithmetic.precision import Precision
from boundwalk.solvers.method import Method
from boundwalk.solvers.registry import problem_named
from boundwalk.solvers.runs.driving import HAND_OVER, Choice
from boundwalk.solvers.wording import count, number

# The window's height, less the title row and the two rows of controls.
PLAYER_HEIGHT = "calc(100vh - 10.6rem)"
# The candidates go in a drop-down if there are more than this, or if their labels have more letters in all.
MOST_BUTTONS, MOST_LETTERS = 8, 110
# What follows a move is played if it is this short. Otherwise the player opens at the next choice.
MOST_PLAYED_STEPS = 12


@dataclass
class Drive:
    """The moves made in one run.

    Attributes:
        visit: Counts the changes to the moves, so that a click on an old picture can be ignored.
        advanced: Whether the last change added a move.
        refusal: Why the last click was not a move.
    """

    request: Request
    moves: list[int] = field(default_factory=list)
    visit: int = 0
    advanced: bool = False
    refusal: str = ""

    @property
    def driven(self) -> Request:
        return replace(self.request, moves=tuple(self.moves))

    def move(self, visit: int, move: int) -> None:
        if visit == self.visit:
            self._set([*self.moves, move])

    def undo(self) -> None:
        self._set(self.moves[:-1])

    def restart(self) -> None:
        self._set([])

    def click(self, visit: int, turn: Turn, target: str) -> None:
        choice = turn.driver.pending
        if choice is None or visit != self.visit:
            return
        element = self._element(choice, turn, target)
        verdict = _how_to_choose(choice) if element is None else choice.judge(element)
        if isinstance(verdict, str):
            self.refusal = verdict
        else:
            self.move(visit, verdict)

    def _element(self, choice: Choice, turn: Turn, target: str) -> int | None:
        name = target.rstrip("0123456789")
        if name == target:
            return None
        index = int(target[len(name) :])
        if (choice.subject, name) == ("node", "tree/n"):
            return turn.nodes[index] if index < len(turn.nodes) else None
        scene = profile_of(self.request.instance.problem).displays[self.request.method].scene
        return index if name in scene.clickable.get(choice.subject, ()) else None

    def _set(self, moves: list[int]) -> None:
        self.advanced = len(moves) > len(self.moves)
        self.moves, self.visit, self.refusal = moves, self.visit + 1, ""
        waiting.retry(self.driven)


def drivable(problem: str) -> list[Method]:
    return [method for method in problem_named(problem).methods if method.free_choices]


def render(workspace: Workspace) -> None:
    method = problem_named(workspace.problem).method(workspace.method)
    if not method.free_choices:
        _offer_methods(workspace)
        return
    request = Request(workspace.instance, method.name, workspace.options, workspace.time_limit)
    # A change of the time limit keeps the moves.
    drive = workspace.view_state(Drive, lambda: Drive(request), about=(method.name, workspace.options))
    drive.request = request
    job = _run(drive.driven, st.empty())
    turn = job.replay.turn if job.replay else None
    if job.replay is None or turn is None:
        text.say("The solver could not finish this move. Your moves are kept.", "problem")
        _go_back(drive)
        return
    choice = turn.driver.pending
    # The method's own run is awaited first, so that its progress does not appear under the player.
    unaided = None if choice else waiting.finished(replace(request, traced=False))
    with st.container(gap="xsmall", key="drive-controls"):
        if choice:
            _ask(workspace, drive, choice)
        elif unaided:
            _conclude(workspace, drive, turn, job, unaided)
    _show_player(workspace, drive, job.replay.scene, turn)


def _run(request: Request, place: DeltaGenerator) -> Job[Request]:
    """Between two choices the picture stays. The rest of a run may be long, so it gets progress and Stop."""
    if request.moves and request.moves[-1] != HAND_OVER:
        job = waiting.finished_in_background(request, place.empty)
        waiting.offer_retry(job)
        return job
    return waiting.finished(request)


def _offer_methods(workspace: Workspace) -> None:
    text.say(
        "You make a method's free choices, and the solver does the rest. Pick one that has such choices."
    )
    for method in drivable(workspace.problem):
        with st.container(horizontal=True, vertical_alignment="center"):
            st.button(method.title, type="primary", on_click=workspace.choose, args=(method.name,))
            text.say(f"You choose {method.free_choices}.")


def _how_to_choose(choice: Choice) -> str:
    if choice.subject == "facility":
        return "Choose one below."
    if choice.subject == "node":
        return "Click a node in the search tree, or choose below."
    article = "an" if choice.subject == "edge" else "a"
    return f"Click {article} {choice.subject} in the picture, or choose below."


def _ask(workspace: Workspace, drive: Drive, choice: Choice) -> None:
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", wrap=False):
        if drive.refusal:
            text.say(drive.refusal, "problem")
        else:
            text.say(f"{choice.prompt} {_how_to_choose(choice)}", "note")
        st.button("Let the method choose", on_click=drive.move, args=(drive.visit, choice.own))
        st.button("Let it finish", on_click=drive.move, args=(drive.visit, HAND_OVER))
        _go_back(drive)
    labels = [candidate.label for candidate in choice.candidates]
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        if len(labels) <= MOST_BUTTONS and sum(map(len, labels)) <= MOST_LETTERS:
            for place, label in enumerate(labels):
                key = workspace.key(f"literal-move-{place}")
                st.button(text.literal(label), key=key, on_click=drive.move, args=(drive.visit, place))
        else:
            picked = st.selectbox(
                choice.prompt,
                range(len(labels)),
                format_func=text.distinct(labels).__getitem__,
                key=workspace.key(f"candidates-{drive.request.key}-{drive.visit}"),
                label_visibility="collapsed",
            )
            st.button("Choose it", type="primary", on_click=drive.move, args=(drive.visit, picked))


def _go_back(drive: Drive) -> None:
    st.button("Undo", icon=":material/undo:", disabled=not drive.moves, on_click=drive.undo)
    st.button("Start again", on_click=drive.restart)


def _conclude(
    workspace: Workspace, drive: Drive, turn: Turn, yours: Job[Request], unaided: Job[Request]
) -> None:
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", wrap=False):
        if not (yours.complete and unaided.complete and yours.result and unaided.result):
            whose = "The method's own run" if yours.complete else "Your run"
            text.say(f"{whose} was cut short, so the two cannot be compared fairly.", "note")
        elif drive.moves:
            text.say(
                verdict(yours.result, unaided.result, turn.driver.overruled, workspace.instance.precision),
                "good",
            )
        else:
            text.say("On this instance the method came to no free choice.", "note")
            _offer_sample(workspace)
        _go_back(drive)
    if drive.moves and yours.result and unaided.result:
        text.table(scores(yours.result, unaided.result))


def _offer_sample(workspace: Workspace) -> None:
    for sample, instance in samples_of(workspace.problem).items():
        if sample.method == workspace.method and instance is not workspace.instance:
            st.button(
                "Drive a sample", type="primary", on_click=workspace.load_sample, args=(sample, instance)
            )
            return


def scores(yours: Result, unaided: Result) -> list[list[str]]:
    """Return a table that sets the user's run beside the method's own."""
    rows = [["Choices", "Status", "Lower bound", profile_of(unaided.problem).objective.capitalize(), "Nodes"]]
    for name, result in (("Yours", yours), ("The method's own", unaided)):
        figures = [
            "–" if value is None else number(value) for value in (result.lower_bound, result.objective)
        ]
        rows.append([name, answer.STATUS_NAMES[result.status], *figures, f"{result.nodes:,}"])
    return rows if yours.nodes or unaided.nodes else [row[:-1] for row in rows]


def verdict(yours: Result, unaided: Result, overruled: int, precision: Precision) -> str:
    if not overruled:
        return "You made the same choices as the method."
    times = "once" if overruled == 1 else f"{overruled:,} times"
    opening = f"You overruled the method {times}"
    your_bound, unaided_bound = yours.lower_bound or 0, unaided.lower_bound or 0
    if not precision.equal(your_bound, unaided_bound):
        better = "stronger" if your_bound > unaided_bound else "weaker"
        return f"{opening}, and your bound is {better}: {number(your_bound)} against {number(unaided_bound)}."
    if yours.nodes != unaided.nodes:
        size = "smaller" if yours.nodes < unaided.nodes else "larger"
        return f"{opening}, and your tree is {size}: {count(yours.nodes, 'node')} against {unaided.nodes:,}."
    if (
        yours.objective is None
        or unaided.objective is None
        or precision.equal(yours.objective, unaided.objective)
    ):
        return f"{opening}, and did just as well." if yours.status == unaided.status else f"{opening}."
    cost = "cheaper" if yours.objective < unaided.objective else "costlier"
    costs = f"{number(yours.objective)} against {number(unaided.objective)}"
    return f"{opening}, and your solution is {cost}: {costs}."


def _show_player(workspace: Workspace, drive: Drive, scene: str, turn: Turn) -> None:
    steps_since_move = turn.last_step - turn.driver.resumed
    plays = drive.advanced and 0 < steps_since_move <= MOST_PLAYED_STEPS
    data: PlayerData = {
        "scene": scene,
        "height": PLAYER_HEIGHT if turn.driver.pending else "calc(100vh - 14rem)",
        "step": turn.driver.resumed if plays else turn.last_step,
        "autoplay": plays,
        "driven": True,
        "clickable": turn.driver.pending is not None,
    }
    visit, key = drive.visit, workspace.key("drive-player")
    receive = messages.receiver(messages.from_still, lambda pick: drive.click(visit, turn, pick.target))
    widgets.mount("player", key, f"{key} {drive.request.key} {visit}", data, receive)
