"""The lessons, each read from a TOML file in `texts/`. docs/architecture.md describes the format."""

import tomllib
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from boundwalk.components.problems.profile import Sample, profile_of
from boundwalk.components.problems.samples import samples_of
from boundwalk.solvers import Instance

TEXTS = Path(__file__).parent / "texts"


@dataclass(frozen=True)
class Question:
    """A number to work out, or a choice between `answer` and the keys of `wrong`.

    `wrong` says what is wrong with each likely answer, and `hint` serves for any other number. Once the
    answer is known, `because` explains it, and the player moves on to the event `then`.
    """

    ask: str
    answer: float | str
    because: str
    wrong: dict[str, str]
    hint: str = ""
    then: dict[str, Any] | None = None


@dataclass(frozen=True)
class Paragraph:
    """`at` describes the event at which it is shown. The tests evaluate `facts`, which back its numbers."""

    at: dict[str, Any]
    heading: str
    text: str
    facts: list[str] = field(default_factory=list)
    question: Question | None = None


@dataclass(frozen=True)
class Lesson:
    """`name` is the lesson's name in an address. It follows the run of its sample's own method."""

    name: str
    title: str
    problem: str
    sample_file: str
    paragraphs: tuple[Paragraph, ...]

    @property
    def sample(self) -> Sample:
        return {sample.file: sample for sample in profile_of(self.problem).samples}[self.sample_file]

    @property
    def instance(self) -> Instance:
        return samples_of(self.problem)[self.sample]


@cache
def all_lessons() -> tuple[Lesson, ...]:
    """Return the lessons in the order of the numbers that start their files' names."""
    return tuple(_read(path) for path in sorted(TEXTS.glob("*.toml")))


def lessons_of(problem: str) -> list[Lesson]:
    return [lesson for lesson in all_lessons() if lesson.problem == problem]


def _read(path: Path) -> Lesson:
    content = tomllib.loads(path.read_text(encoding="utf-8"))
    return Lesson(
        name=path.stem.partition("-")[2],
        title=content["title"],
        problem=content["problem"],
        sample_file=content["sample"],
        paragraphs=tuple(_paragraph(**fields) for fields in content["paragraph"]),
    )


def _paragraph(question: dict[str, Any] | None = None, **fields: Any) -> Paragraph:
    return Paragraph(**fields, question=Question(**question) if question else None)
