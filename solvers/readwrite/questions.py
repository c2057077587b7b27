"""How the reader asks: refusals that say which cell is at fault, or which answers the user can give."""

from collections.abc import Sequence
from dataclasses import dataclass

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.readwrite.overrides import Overrides, how_to_set
from boundwalk.solvers.wording import listing

# A cell's row and column in the file, from 1.
Cell = tuple[int, int]


@dataclass(frozen=True)
class Answer:
    """One way to read the file. `label` is the text of its button, and `overrides` give that reading."""

    label: str
    overrides: Overrides

    def how_to_give(self) -> str:
        return listing(how_to_set(name, value) for name, value in self.overrides.items())


class CellError(InputError):
    """Bad input at a known `cell` of the table, which the app marks."""

    def __init__(self, message: str, cell: Cell | None = None) -> None:
        super().__init__(message)
        self.cell = cell


class Question(CellError):
    """The file can be read in several ways, and the user must choose.

    The app shows `prompt` with a button for each answer. The message names the flags of each answer.
    """

    def __init__(self, prompt: str, answers: Sequence[Answer], cell: Cell | None = None) -> None:
        ways = " ".join(f"{answer.label}: {answer.how_to_give()}." for answer in answers)
        super().__init__(f"{prompt} {ways}", cell)
        self.prompt = prompt
        self.answers = tuple(answers)

    def __reduce__(self) -> tuple[type["Question"], tuple[str, Sequence[Answer], Cell | None]]:
        """Files are read in a worker process, and pickle would pass only the message to `__init__`."""
        return Question, (self.prompt, self.answers, self.cell)
