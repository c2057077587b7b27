"""The facilities and their links: to the vertices that each serves, and to each other."""

import csv
import io
from itertools import count, islice

import numpy as np

from boundwalk.components.problems.form import (
    ChoiceField,
    Field,
    Form,
    NamesField,
    NumberField,
    TextField,
    common_value,
    picked_vertices,
    spread,
)
from boundwalk.solvers import InputError, LocationInstance
from boundwalk.solvers.location.goal import facility_names


def location_form(instance: LocationInstance, form: Form) -> list[Field]:
    facilities, vertices = instance.facilities, instance.network.vertices
    facility = form.focus if form.focus in facilities else facilities[0]
    column = instance.vertex_weights[:, facilities.index(facility)]
    weights = column[column > 0].tolist()
    weight = common_value(weights or [0.0])
    between = np.unique(instance.facility_weights[np.triu_indices(len(facilities), 1)]).tolist()

    def set_served(names: list[str]) -> Form:
        # A new link gets the weight that the form shows.
        changed = form.with_entry("serves", facility, names or vertices)
        return changed.with_entry("link_weight", facility, weight or None)

    served = [vertices[vertex] for vertex in np.flatnonzero(column)]
    served, placeholder = picked_vertices(served, vertices, form.goal.get("serves", {}).get(facility))
    names = TextField(
        "Facilities (a number, or names)",
        _as_text(facilities),
        lambda text: _with_facilities(form, facilities, text),
    )
    links: list[Field] = [
        NamesField("It serves", served, set_served, vertices, placeholder),
        NumberField(
            "With the weight",
            weight,
            lambda value: form.with_entry("link_weight", facility, value),
            whole=False,
            placeholder=spread(weights),
        ),
    ]
    if len(facilities) == 1:
        return [names, *links]
    return [
        names,
        ChoiceField("Links of", facility, form.with_focus, facilities),
        *links,
        NumberField(
            "Between facilities",
            common_value(between),
            lambda value: form.with_keyword("facility_weight", value),
            whole=False,
            placeholder=spread(between),
        ),
    ]


def _as_text(facilities: tuple[str, ...]) -> str:
    if facilities == facility_names(len(facilities)):
        return str(len(facilities))
    row = io.StringIO()
    csv.writer(row, lineterminator="").writerow(facilities)
    return row.getvalue()


def _with_facilities(form: Form, old: tuple[str, ...], text: str) -> Form:
    """Take a number or names. With a number, the first facilities keep their names, and so their links."""
    try:
        names = facility_names(text)
    except InputError:
        # Applying the form reports the error.
        return form.with_keyword("facilities", text)
    if text.strip().isdecimal():
        unused = (name for number in count(len(old) + 1) if (name := f"F{number}") not in old)
        names = (*old, *islice(unused, len(names)))[: len(names)]
    for keyword in ("serves", "link_weight"):
        kept = {name: value for name, value in form.goal.get(keyword, {}).items() if name in names}
        form = form.with_keyword(keyword, kept or None)
    return form.with_keyword("facilities", names)
