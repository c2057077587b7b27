"""Sets of indexes as bit sets: integers in which bit i is 1 if i is a member."""

from collections.abc import Iterable, Iterator

import numpy as np


def members(bits: int) -> Iterator[int]:
    """Yield the members in rising order."""
    while bits:
        lowest = bits & -bits
        yield lowest.bit_length() - 1
        bits ^= lowest


def first(bits: int) -> int:
    return (bits & -bits).bit_length() - 1


def set_of(indexes: Iterable[int]) -> int:
    """Return the bit set of some distinct indexes."""
    return sum(1 << int(index) for index in indexes)


def row_sets(table: np.ndarray) -> list[int]:
    """Return a bit set for each row of a boolean table."""
    return [int.from_bytes(row, "little") for row in map(bytes, np.packbits(table, 1, "little"))]


def as_flags(bits: int, size: int) -> np.ndarray:
    """Return a bit set as a boolean array."""
    packed = np.frombuffer(bits.to_bytes((size + 7) // 8, "little"), np.uint8)
    return np.unpackbits(packed, count=size, bitorder="little").view(bool)


def from_flags(flags: np.ndarray) -> int:
    return int.from_bytes(np.packbits(flags, bitorder="little").tobytes(), "little")
