"""The options `force` and `forbid`, with which a user demands or rules out a part of the solution.

What is decided differs by problem: an edge, a worker, or a facility at a vertex. Reading the options,
stating them in the certificate and checking the solution against them are the same for all.
"""

from collections.abc import Callable, Collection, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Generic, Self, TypeVar

from boundwalk.solvers.errors import InputError, require
from boundwalk.solvers.method import Option
from boundwalk.solvers.wording import listing

Item = TypeVar("Item", bound=Hashable)
Other = TypeVar("Other", bound=Hashable)

# The certificate's keys for the forced and the forbidden items. Saved results hold both spellings: the
# assignment problem uses the names of the options.
CERTIFICATE_KEYS = ("forced", "forbidden")
OPTION_NAMES = ("force", "forbid")


def decision_options(things: str, force_help: str, forbid_help: str) -> tuple[Option, Option]:
    """Return the two options, for a problem whose decisions are about `things`, such as "edges"."""
    force, forbid = OPTION_NAMES
    return (
        Option(force, f"Forced {things}", (), force_help),
        Option(forbid, f"Forbidden {things}", (), forbid_help),
    )


@dataclass(frozen=True)
class Decisions(Generic[Item]):
    """The items that a solution must use, and those that it must not use."""

    forced: tuple[Item, ...] = ()
    forbidden: tuple[Item, ...] = ()

    @classmethod
    def from_options(
        cls, force: Iterable[Any], forbid: Iterable[Any], read_item: Callable[[Any, str], Item]
    ) -> Self:
        """Read the two options in the order given, without repeats.

        `read_item(value, option_name)` returns the item that a value names, or raises `InputError`.
        """
        forced, forbidden = (
            tuple(dict.fromkeys(read_item(value, option) for value in values))
            for option, values in zip(OPTION_NAMES, (force, forbid), strict=True)
        )
        return cls(forced, forbidden)

    @classmethod
    def from_certificate(
        cls, certificate: Mapping[str, Any], keys: tuple[str, str] = CERTIFICATE_KEYS
    ) -> Self:
        """Return the decisions under which a result holds. An item that JSON made a list becomes a tuple."""
        items: list[Any] = [
            tuple(tuple(item) if isinstance(item, list) else item for item in certificate.get(key, ()))
            for key in keys
        ]
        return cls(*items)

    def to_certificate(self, keys: tuple[str, str] = CERTIFICATE_KEYS) -> Any:
        """Return the entries that tell the checker under which decisions a result holds."""
        lists = (self.forced, self.forbidden)
        return {key: list(items) for key, items in zip(keys, lists, strict=True) if items}

    def __bool__(self) -> bool:
        return bool(self.forced or self.forbidden)

    def map(self, convert: Callable[[Item], Other]) -> "Decisions[Other]":
        """Return the same decisions in other terms, such as names instead of indexes."""
        return Decisions(tuple(map(convert, self.forced)), tuple(map(convert, self.forbidden)))

    def in_order(self) -> Self:
        """Return the same decisions sorted, so that a run does not depend on the order they were given in."""
        lists: tuple[Any, Any] = (self.forced, self.forbidden)
        return replace(self, forced=tuple(sorted(lists[0])), forbidden=tuple(sorted(lists[1])))

    def check(self, used: Collection[Item], noun: str) -> None:
        """For the checkers: reject a solution, given as the items it uses, that breaks a decision."""
        require(all(item in used for item in self.forced), f"A forced {noun} is missing.")
        require(not any(item in used for item in self.forbidden), f"A forbidden {noun} is used.")


def read_named_decisions(
    names: Sequence[str], force: Iterable[object], forbid: Iterable[object], noun: str, pronoun: str = "which"
) -> Decisions[int]:
    """Turn options that list some of `names` into sorted indexes. `noun` and `pronoun` word the refusal."""
    index = {name: place for place, name in enumerate(names)}

    def read_name(name: object, option: str) -> int:
        if not isinstance(name, str) or name not in index:
            raise InputError(
                f"The option {option} names {name!r}, {pronoun} is not a {noun}. "
                f"The {noun}s are {listing(names)}."
            )
        return index[name]

    return Decisions.from_options(force, forbid, read_name).in_order()
