"""Reads the clients' weights from a property of GeoJSON points."""

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.readwrite import headings
from boundwalk.solvers.readwrite.graphs.weights import Attributes, keys_of
from boundwalk.solvers.readwrite.json_values import expect_number
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.questions import Answer
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.wording import listing, quote

_MOST_OFFERS = 3


def property_weights(points: list[Attributes], reading: Reading) -> Parts:
    """Use the property that the user names or whose name is known. Otherwise offer those with numbers."""
    keys = keys_of(points)
    numeric = [key for key in keys[:50] if all(type(point.get(key)) in (int, float) for point in points)]
    known = headings.find(numeric, (*headings.CLIENT_WEIGHT, "weight"))
    key = reading.choose("demand", "none" if known is None else numeric[known])
    if key == "none":
        ids = (*headings.IDENTIFIER, *headings.ROW_ID)
        for other in [other for other in numeric if headings.normalise(other) not in ids][:_MOST_OFFERS]:
            answer = Answer(f"The clients' weights are in {quote(other)}", {"demand": other})
            reading.note(
                f"{quote(other)} is left out. If it holds the clients' weights, {answer.how_to_give()}."
            )
            reading.offers.append(answer)
        return {}
    if key not in keys:
        raise InputError(
            f"The points have no property {quote(key)}. Use {listing([*numeric, 'none'], 12, 'or')}."
        )
    reading.note(f"The property {quote(key)} holds the clients' weights, so a trip costs weight × distance.")
    reading.offers.append(Answer("Every client has the weight 1", {"demand": "none"}))
    weights = (
        expect_number(point.get(key), f"{quote(key)} of point {n}") for n, point in enumerate(points, 1)
    )
    return {"weights": np.fromiter(weights, float)}
