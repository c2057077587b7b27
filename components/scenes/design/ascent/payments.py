"""Who has paid how much of each edge, as the stretches and the label of its bar."""

from collections import defaultdict

from boundwalk.components.scenes.marks import Stretch, stretch
from boundwalk.solvers import Network
from boundwalk.solvers.wording import number


def paid_label(left: float, cost: float, excess: float = 0) -> str:
    """Return an edge's label. A bare number is always a cost, so what is paid never stands alone."""
    label = number(cost) if left == cost else f"{number(cost - left)}/{number(cost)}"
    return f"{label} +{number(excess)} over" if excess else label


def left_label(left: float, cost: float) -> str:
    """Return the label for a question about what is left to pay."""
    return number(cost) if left == cost else f"{number(left)} left"


class Payments:
    def __init__(self, network: Network) -> None:
        self._costs = network.weights
        self._paid: defaultdict[int, list[tuple[int, float, int, bool]]] = defaultdict(list)

    def pay(self, edge: int, end: int, amount: float, series: int, *, over: bool = False) -> None:
        """Note a payment from the vertex `end`. One that is `over` goes to an edge that is full."""
        if amount > 0:
            self._paid[edge].append((end, amount, series, over))

    def stretches(self, edge: int) -> list[Stretch]:
        cost = float(self._costs[edge])
        if not cost:
            return []
        payments = self._paid.get(edge, ())
        return [stretch(end, amount / cost, series, over=over) for end, amount, series, over in payments]
