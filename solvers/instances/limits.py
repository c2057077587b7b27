"""The largest input that Boundwalk accepts."""

from boundwalk.solvers.errors import InputError

MOST = {
    "bytes": 100 * 2**20,
    "vertices": 100_000,
    "places": 10_000,
    "clients": 10_000,
    "sites": 10_000,
    "edges": 1_000_000,
    "facilities": 2_000,
    "workers": 20_000,
    "tasks": 20_000,
    "lines": 2_500_000,
    "table cells": 30_000_000,
}
# Products and sums of input numbers must stay far from overflow.
LARGEST_NUMBER = 1e15


def check_size(what: str, amount: int) -> None:
    """Refuse `amount` of `what`, a key of `MOST`. Call it before allocating."""
    if amount > MOST[what]:
        raise InputError(
            f"The input has {amount:,} {what}, and the limit is {MOST[what]:,}. Use a smaller instance."
        )


def check_distance_table(vertices: int, purpose: str) -> None:
    """Refuse a network that is too large for a table of the distances between all its vertices."""
    if vertices > MOST["places"]:
        raise InputError(
            f"The network has {vertices:,} vertices. {purpose} needs a table of the distances between "
            f"them all, so the limit is {MOST['places']:,}. Use a smaller network."
        )


def check_listed_edges(amount: int) -> None:
    """Refuse a list of edges that is too long even if it has each edge both ways."""
    if amount > 2 * MOST["edges"]:
        check_size("edges", amount)
