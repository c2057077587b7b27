"""The short reasons that stand in an ascent's picture, at the place that they are about."""

from boundwalk.solvers.wording import count, number

_LONGEST_NAME = 14


def short(name: str) -> str:
    return name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1] + "…"


def needs(near: str, far: str, paths: int) -> str:
    return f"{short(near)} needs {count(paths, 'path')} to {short(far)}"


def leaving(edges: int, kind: str) -> str:
    if not edges:
        return f"no {kind} edge leaves S"
    return f"only {count(edges, f'{kind} edge leaves', f'{kind} edges leave')} S"


def fills_first(delta: float, ties: int) -> str:
    others = f", with {count(ties - 1, 'other')}" if ties > 1 else ""
    return f"fills first{others}: δ = {number(delta)}\nit had the least left to pay"
