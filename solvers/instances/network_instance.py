"""What the instances on one network share."""

from dataclasses import dataclass
from typing import ClassVar

from boundwalk.solvers.instances.instance import Instance
from boundwalk.solvers.instances.network import Network


@dataclass(frozen=True, eq=False)
class NetworkInstance(Instance):
    """An instance whose first field is its `network`."""

    laid_out: ClassVar[tuple[str, ...]] = ("network",)
    network: Network

    @property
    def size(self) -> int:
        return self.network.size

    def _content(self) -> dict[str, object]:
        return self.network.to_dict()
