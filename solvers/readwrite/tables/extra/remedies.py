"""Rewords the remedies in an extra table's messages. Most overrides apply only to the main file."""

import re
from collections.abc import Callable

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.readwrite.overrides import Overrides
from boundwalk.solvers.readwrite.questions import Question

# The main file's overrides that also apply to an extra table whose own content is ambiguous.
SHARED_OVERRIDES = ("encoding", "decimal")
_ADVICE = r"set “[^”]*” \(--([\w-]+)[^()]*\)"
_EDITS = {
    "sheet": "name that sheet {table}",
    "first-row": "start the table with its header, as the template does",
    "encoding": "save the table as UTF-8",
    "decimal": "write its numbers without grouping, and with more or fewer than three decimals",
}


def about_table(table: str, message: str) -> str:
    """Return a message that names the table, and suggests editing it in place of setting an override."""

    def edit(advice: re.Match[str]) -> str:
        return _EDITS.get(advice[1], "start from the template").format(table=table)

    return f"In the table {table}: {re.sub(_ADVICE, edit, re.sub(f', or {_ADVICE}', '', message))}"


def refusal_of_table(table: str, error: InputError, is_harmless: Callable[[Overrides], bool]) -> InputError:
    """Return an extra table's error as the whole reading's. It has no cell, as cells are the main file's.

    A question keeps the answers that reach the table, and for which `is_harmless` finds that they leave the
    other files' reading as it is.
    """
    if not isinstance(error, Question):
        return InputError(about_table(table, str(error)))
    shared = [answer for answer in error.answers if answer.overrides.keys() <= {*SHARED_OVERRIDES}]
    answers = [answer for answer in shared if is_harmless(answer.overrides)]
    prompt = about_table(table, error.prompt)
    if len(answers) < len(shared) and "decimal" in shared[0].overrides:
        prompt += f" The files share one decimal mark; for another, {_EDITS['decimal']}."
    return Question(prompt, answers) if answers else InputError(prompt)
