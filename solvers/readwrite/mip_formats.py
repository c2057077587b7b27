"""Writes an instance's mixed-integer programme as CPLEX LP or as free MPS.

HiGHS's own writers are not used, because they round the numbers and cannot write the key to the names.
"""

import io
from collections.abc import Iterable, Iterator
from itertools import compress, islice

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.instance import Instance
from boundwalk.solvers.programs.mip import Mip, Term
from boundwalk.solvers.registry import problem_named

MOST_COEFFICIENTS = 5_000_000
# Some readers limit the length of a line, even of a comment.
_LONGEST_NAME = 50
_TERMS_PER_LINE = 4
_ROW_TYPES = {"<=": "L", "=": "E", ">=": "G"}


def write_model(instance: Instance, file_format: str = "lp") -> bytes:
    """Write an exact mixed-integer programme of an instance, so that any solver can confirm the optimum.

    Args:
        instance: The instance to model.
        file_format: "lp" for the CPLEX LP format, or "mps" for free MPS.

    Returns:
        The file's bytes. Its variables have ASCII names, and its comments hold the key to them, in UTF-8.

    Raises:
        InputError: If the format is unknown, or the model would have more than five million coefficients.

    Example:
        >>> road = from_dict({"edges": [{"u": "A", "v": "B", "weight": 7}]}, "design")
        >>> " cost: + 7 x_e0" in write_model(road, "lp").decode().splitlines()
        True
    """
    if file_format not in MODEL_FORMATS:
        raise InputError(f"There is no model format {file_format!r}. Use lp or mps.")
    formulation = problem_named(instance.problem).formulation
    if formulation is None:
        raise InputError(f"The {instance.problem} problem has no model to export. Choose another format.")
    if (size := formulation.size(instance)) > MOST_COEFFICIENTS:
        raise InputError(
            f"The model would take about {size:,} numbers, and the limit is {MOST_COEFFICIENTS:,}. "
            "Export a smaller instance."
        )
    mip = formulation.build(instance)
    if not mip.variables:
        # Neither format can state a model without a variable.
        mip.variable("unused")
    if not mip.rows:
        # GLPK rejects an LP file without a constraint, so this one always holds.
        mip.row("always", [], ">=", 0)
    comment, write = MODEL_FORMATS[file_format]
    file = io.BytesIO()
    file.writelines(f"{comment} {line}\n".encode() for line in _comments(instance, mip))
    file.writelines(f"{line}\n".encode() for line in write(mip))
    return file.getvalue()


def _comments(instance: Instance, mip: Mip) -> Iterator[str]:
    yield f"Written by Boundwalk{f' for {_quoted(instance.title)}' if instance.title else ''}."
    yield from mip.description
    yield from (f"{tag}: {' to '.join(map(_quoted, names))}" for tag, names in mip.key.items())


def _quoted(name: str) -> str:
    """Spell out whatever could end a comment: line breaks of any kind, and the backslash of `*\\`."""
    text = "".join(sign if sign.isprintable() and sign != "\\" else f"<U+{ord(sign):04X}>" for sign in name)
    return f'"{text}"' if len(text) <= _LONGEST_NAME else f'"{text[:_LONGEST_NAME]}..."'


def _number(value: float) -> str:
    """Return the shortest text that reads back as the same float."""
    return repr(float(value)).removesuffix(".0")


def _objective(mip: Mip) -> list[Term]:
    """Return the objective's terms. A variable that is in no row is among them, to declare it."""
    in_rows = np.bincount(np.array(mip.columns, dtype=np.intp), minlength=len(mip.variables))
    return [(cost, variable) for variable, cost in enumerate(mip.costs) if cost or not in_rows[variable]]


def _factor(value: float) -> str:
    sign = "-" if value < 0 else "+"
    return sign if abs(value) == 1 else f"{sign} {_number(abs(value))}"


def _lp_sum(mip: Mip, terms: Iterable[Term]) -> str:
    """Write a sum over several lines. The format has no empty sum, so that is 0 times a variable."""
    words = (f"{_factor(value)} {mip.variables[variable]}" for value, variable in terms)
    lines = iter(lambda: " ".join(islice(words, _TERMS_PER_LINE)), "")
    return "\n   ".join(lines) or f"0 {mip.variables[0]}"


def _lp(mip: Mip) -> Iterator[str]:
    yield from ("Minimize", f" cost: {_lp_sum(mip, _objective(mip))}", "Subject To")
    for (name, sense, side), start, end in zip(mip.rows, mip.starts, mip.starts[1:], strict=False):
        terms = zip(mip.coefficients[start:end], mip.columns[start:end], strict=True)
        yield f" {name}: {_lp_sum(mip, terms)} {sense} {_number(side)}"
    if any(mip.is_binary):
        yield "Binary"
        yield from (f" {name}" for name in compress(mip.variables, mip.is_binary))
    yield "End"


def _mps(mip: Mip) -> Iterator[str]:
    yield from ("NAME boundwalk", "ROWS", " N  cost")
    yield from (f" {_ROW_TYPES[sense]}  {name}" for name, sense, _ in mip.rows)
    yield "COLUMNS"
    columns = np.array(mip.columns, dtype=np.intp)
    by_column = np.argsort(columns, kind="stable")
    starts = np.searchsorted(columns[by_column], np.arange(len(mip.variables) + 1))
    row_of = np.repeat(np.arange(len(mip.rows)), np.diff(mip.starts))
    costs = {variable: cost for cost, variable in _objective(mip)}
    for binary in (True, False):
        if binary:
            yield "    MARKER  'MARKER'  'INTORG'"
        for variable in np.flatnonzero(np.equal(mip.is_binary, binary)).tolist():
            name = mip.variables[variable]
            if variable in costs:
                yield f"    {name}  cost  {_number(costs[variable])}"
            for entry in by_column[starts[variable] : starts[variable + 1]].tolist():
                yield f"    {name}  {mip.rows[row_of[entry]][0]}  {_number(mip.coefficients[entry])}"
        if binary:
            yield "    MARKER  'MARKER'  'INTEND'"
    yield "RHS"
    yield from (f"    RHS  {name}  {_number(side)}" for name, _, side in mip.rows if side)
    yield "BOUNDS"
    yield from (f" UP BOUND  {name}  1" for name in compress(mip.variables, mip.is_binary))
    yield "ENDATA"


# Each format's comment sign and writer.
MODEL_FORMATS = {"lp": ("\\", _lp), "mps": ("*", _mps)}
