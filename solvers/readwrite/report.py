"""The report on how one file was read: the guesses made, the notes, and the outcome."""

from dataclasses import dataclass, field

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.instance import Instance
from boundwalk.solvers.readwrite.overrides import OverrideName, Overrides
from boundwalk.solvers.readwrite.plan import Plan
from boundwalk.solvers.readwrite.questions import Answer
from boundwalk.solvers.readwrite.takes import Takes
from boundwalk.solvers.registry import files_of


@dataclass
class Reading:
    """A report on how one file was read, as `understand` returns it.

    Attributes:
        problem: The problem for which the file is read.
        overrides: The overrides that the user set.
        hints: For an extra table, the main file's overrides. They apply only where the table is ambiguous.
        guesses: The value used for each override that mattered, whether it was guessed or set. It is
            "unclear" where the file was refused as ambiguous.
        notes: Sentences for the user about defaults and doubtful guesses.
        preview: The top left corner of a table, or the first lines of another file.
        sheets: The names of a workbook's sheets.
        instance: The instance, if reading succeeded.
        error: The error, if reading failed. It may be a question, with its `answers`.
        plan: For a table, its cells and the role of each column.
        offers: Other readings that the user may prefer, although this one succeeded.

    Example:
        >>> reading = Reading("design", overrides={"separator": "tab"})
        >>> reading.choose("separator", "comma"), reading.choose("decimal", "point")
        ('tab', 'point')
    """

    problem: str
    overrides: Overrides = field(default_factory=dict)
    hints: Overrides = field(default_factory=dict)
    guesses: Overrides = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    preview: list[list[str]] = field(default_factory=list)
    sheets: list[str] = field(default_factory=list)
    instance: Instance | None = None
    error: InputError | None = None
    plan: Plan = field(default_factory=Plan)
    offers: list[Answer] = field(default_factory=list)

    @property
    def takes(self) -> Takes:
        """What the problem can take from a file."""
        return files_of(self.problem).takes

    def choose(self, name: OverrideName, guess: str) -> str:
        """Return the user's override `name` if it is set, and otherwise the guess. Store it in `guesses`."""
        self.guesses[name] = self.overrides.get(name, guess)
        return self.guesses[name]

    def note(self, text: str) -> None:
        """Add a note for the user, unless the same note is already there."""
        if text not in self.notes:
            self.notes.append(text)
