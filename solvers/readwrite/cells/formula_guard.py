"""Escapes labels such as `=1+1`, so that a spreadsheet treats them as text, and undoes that on reading."""

# A cell that starts with one of these is a formula to a spreadsheet, or else a comment, a section heading
# or a ruled line to our own reader.
_RISKY = ("=", "+", "-", "@", "#", "%", "//", "[", "sep=", ":-")


def guard(label: str) -> str:
    """Put an apostrophe before a risky label. Put one on each side if `unguard` would otherwise change it."""
    risky = label.startswith(_RISKY)
    if unguard(label) != label or (risky and label.endswith("'")):
        return f"'{label}'"
    return f"'{label}" if risky else label


def unguard(cell: str) -> str:
    """Return the label in a cell, without surrounding whitespace or the apostrophes that `guard` added."""
    cell = _trimmed(cell)
    if not cell.startswith("'"):
        return cell
    inner = cell[1:-1]
    if cell.endswith("'") and (inner != _trimmed(inner) or inner.startswith((*_RISKY, "'"))):
        return inner
    return cell[1:] if cell.startswith(_RISKY, 1) else cell


def _trimmed(cell: str) -> str:
    return cell.strip() if cell.isascii() else cell.strip().strip("\u200b\u200e\u200f\u2060").strip()
