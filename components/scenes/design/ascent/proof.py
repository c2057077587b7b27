"""The two sums under an ascent's picture: the gains that make up its bound, and the costs of its network."""

from collections.abc import Iterable

from boundwalk.components.scenes.marks import NetworkMarks, Term
from boundwalk.solvers import Network
from boundwalk.solvers.wording import number

_MOST_TERMS = 40


def mark_bound(marks: NetworkMarks, gains: list[Term], bound: float) -> None:
    marks.sum("bound", f"bound {number(bound)} =", _shortened(gains, "earlier gains"))


def mark_cost(marks: NetworkMarks, network: Network, edges: Iterable[int]) -> None:
    costs = sorted((float(network.weights[edge]), network.edge_name(edge)) for edge in edges)
    terms = [Term(amount=cost, text=number(cost), title=name) for cost, name in costs]
    total = sum(cost for cost, _ in costs)
    marks.sum("cost", f"edges cost {number(total)} =", _shortened(terms, "cheaper edges"))


def _shortened(terms: list[Term], what: str) -> list[Term]:
    """Join the first terms into one if there are too many to be seen."""
    if len(terms) <= _MOST_TERMS:
        return terms
    first, last = terms[: 1 - _MOST_TERMS], terms[1 - _MOST_TERMS :]
    amount = sum(term["amount"] for term in first)
    return [Term(amount=amount, text=f"{number(amount)} from {len(first):,} {what}", title="The rest"), *last]
