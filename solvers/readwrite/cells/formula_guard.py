"""Keeps a label such as `=1+1` as text in a spreadsheet, and takes that guard off again."""

# A spreadsheet would start a formula with these, and our reader a comment, a section or a rule.
_RISKY = ("=", "+", "-", "@", "#", "%", "//", "[", "sep=", ":-")


def guard(label: str) -> str:
    """Put an apostrophe before a risky label, and round one that would not otherwise read back."""
    risky = label.startswith(_RISKY)
    if unguard(label) != label or (risky and label.endswith("'")):
        return f"'{label}'"
    return f"'{label}" if risky else label


def unguard(cell: str) -> str:
    """Return the label in a cell, without the blanks round it."""
    cell = _trimmed(cell)
    if not cell.startswith("'"):
        return cell
    inner = cell[1:-1]
    if cell.endswith("'") and (inner != _trimmed(inner) or inner.startswith((*_RISKY, "'"))):
        return inner
    return cell[1:] if cell.startswith(_RISKY, 1) else cell


def _trimmed(cell: str) -> str:
    return cell.strip() if cell.isascii() else cell.strip().strip("\u200b\u200e\u200f\u2060").strip()
