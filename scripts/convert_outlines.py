"""Converts Natural Earth's countries into the coasts and borders that the pictures of maps use.

    npm pack world-atlas@2 && tar xzf world-atlas-*.tgz
    python -m scripts.convert_outlines package/countries-50m.json

The input is TopoJSON, which stores each stretch of line once, as an *arc*. An arc that two countries share is
a border, and any other is a coast.
"""

import json
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from boundwalk.components.drawing.outlines import FILE, STEPS_PER_DEGREE


def arcs_in(nested: Any) -> Iterator[int]:
    """Yield the arcs of a polygon or multipolygon. TopoJSON writes a reversed arc as its complement."""
    if isinstance(nested, int):
        yield max(nested, ~nested)
    else:
        for part in nested:
            yield from arcs_in(part)


def without_seams(line: np.ndarray) -> list[np.ndarray]:
    """Split a line where it follows or crosses the date line, or circles the pole: no coast is there."""
    on_edge = (np.abs(line[:, 0]) > 179.99) | (line[:, 1] < -89)
    seams = (on_edge[1:] & on_edge[:-1]) | (np.abs(np.diff(line[:, 0])) > 180)
    return [part for part in np.split(line, np.flatnonzero(seams) + 1) if len(part) > 1]


def main(source: Path) -> None:
    topology = json.loads(source.read_text(encoding="utf-8"))
    countries = topology["objects"]["countries"]["geometries"]
    uses = Counter(arc for country in countries for arc in arcs_in(country["arcs"]))
    scale, origin = (topology["transform"][key] for key in ("scale", "translate"))
    lines, is_border = [], []
    for arc, count in sorted(uses.items()):
        for line in without_seams(np.cumsum(topology["arcs"][arc], axis=0) * scale + origin):
            lines.append(np.round(line * STEPS_PER_DEGREE))
            is_border.append(count > 1)
    # The moves from point to point are small numbers, which compress far better than the points.
    moves = np.diff(np.concatenate(lines), axis=0, prepend=0).astype(np.int32).T
    np.savez_compressed(FILE, moves=moves, lengths=[len(line) for line in lines], is_border=is_border)
    print(f"{len(lines):,} lines, {moves.shape[1]:,} points, {FILE.stat().st_size:,} bytes")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
