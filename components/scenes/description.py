"""What the player is sent about a run. components/web/types/run.d.ts describes the same for `tsc`."""

from collections.abc import Mapping, Sequence
from typing import Literal, NotRequired, TypedDict

from boundwalk.components.drawing.figures import Figure
from boundwalk.components.drawing.network_picture import NetworkPicture
from boundwalk.components.scenes.legends import Legend
from boundwalk.components.scenes.marks import Mark
from boundwalk.components.scenes.search_tree import TreeDescription

Slot = Literal["main", "side"]


class QuestionParts(TypedDict):
    prompt: str
    marks: NotRequired[dict[str, dict[str, Mark]]]
    looks: NotRequired[dict[str, int]]
    show: NotRequired[list[str]]
    alone: NotRequired[list[str]]
    given: NotRequired[list[tuple[str, str]]]
    working: NotRequired[str]


class Answers(TypedDict):
    """An answer is the text of a choice, the target of a pick, or a number."""

    kind: Literal["choice", "pick", "number"]
    right: Sequence[str | float]
    choices: NotRequired[list[str]]
    mistakes: NotRequired[Sequence[tuple[str | float, str]]]
    otherwise: NotRequired[str]


class QuestionDescription(QuestionParts, Answers):
    pass


class OfferedRun(TypedDict):
    label: str
    method: str
    options: dict[str, object]


class Drawn(TypedDict, total=False):
    """What a scene did in one step. Marks are by view and then by element, and None removes one.

    `looks` has a number for each view, which stands for the kinds of mark in it. The run's `unlisted` says
    what the view's legend leaves out at each number.
    """

    keep: dict[str, dict[str, Mark | None]]
    flash: dict[str, dict[str, Mark]]
    looks: dict[str, int]
    show: list[str]
    touches: list[str]
    questions: list[QuestionDescription]
    run: OfferedRun


class Step(Drawn):
    kind: str
    line: str
    text: str
    major: bool
    lower: float | None
    upper: float | None
    node: NotRequired[int]
    askedAt: NotRequired[int | None]
    values: NotRequired[dict[str, str]]


class Heading(TypedDict):
    name: str
    title: str
    slot: Slot
    legend: Legend
    spoils: NotRequired[bool]


class NetworkDescription(Heading, NetworkPicture):
    kind: Literal["network"]
    captioned: bool
    weights: bool
    beside: bool
    sparse: bool
    about: NotRequired[dict[int, list[str]]]
    trials: NotRequired[list[dict[str, Mark]]]


class TableDescription(Heading):
    kind: Literal["table"]
    rows: list[str]
    columns: list[str]
    corner: str
    cells: dict[str, str]
    transposed: bool
    widths: Mapping[str, float]


class RosterDescription(Heading):
    kind: Literal["roster"]
    rows: list[str]
    columns: list[str]
    room: list[int]


ViewDescription = NetworkDescription | TableDescription | RosterDescription


class ProfileEntry(TypedDict):
    label: str
    masked: str
    size: int
    node: int | None
    step: int


class SubtreeEntry(ProfileEntry):
    parent: int | None
    beforeBest: int


class DecisionEntry(ProfileEntry):
    times: int


class ProfileDescription(TypedDict):
    subtrees: list[SubtreeEntry]
    decisions: list[DecisionEntry]
    bestStep: int | None
    note: str


class StillDescription(TypedDict):
    views: list[ViewDescription]
    steps: list[Drawn]


class Phrase(TypedDict):
    text: str
    targets: NotRequired[list[str]]
    term: NotRequired[bool]


class LessonQuestion(TypedDict):
    ask: list[Phrase]
    answer: str | float
    choices: list[str] | None
    because: list[Phrase]
    wrong: list[tuple[str, list[Phrase]]]
    hint: list[Phrase]
    step: int


class LessonParagraph(TypedDict):
    step: int
    heading: str
    text: list[Phrase]
    question: NotRequired[LessonQuestion]


class LessonScript(TypedDict):
    title: str
    paragraphs: list[LessonParagraph]


class RunDescription(TypedDict):
    method: str
    goal: str
    symbols: list[tuple[str, str]]
    pseudocode: list[tuple[str, str]]
    views: list[ViewDescription]
    unlisted: dict[str, list[list[str]]]
    tree: TreeDescription | None
    profile: ProfileDescription | None
    bounds: Figure
    steps: list[Step]
    lesson: LessonScript | None
