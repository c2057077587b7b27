"""CSV files of the sizes that users bring. The names are invented, and a seed fixes the bytes."""

import csv
import io
import itertools

import numpy as np

_TOWN_STARTS = [
    "Alder",
    "Brack",
    "Cold",
    "Dun",
    "Elms",
    "Fern",
    "Glen",
    "Harrow",
    "Ivel",
    "Kings",
    "Lang",
    "Marl",
    "Nether",
    "Oaken",
    "Pen",
    "Raven",
]
_TOWN_ENDS = ["bridge", "bourne", "chester", "field", "ford", "haven", "minster", "mouth", "stead", "wick"]
_TOWN_FORMS = ("{}", "{}-on-the-Wold", "Great {}", "{} St Margaret", "{} Junction", "Upper {} Harbour")
_FIRST_NAMES = [
    "Alexandra",
    "Bartholomew",
    "Chiamaka",
    "Dimitrios",
    "Eleonora",
    "Francisco",
    "Gwendolyn",
    "Hyun-woo",
    "Ingeborg",
    "Jean-Baptiste",
    "Katarzyna",
    "Lakshmi",
    "Maximilian",
    "Nomvula",
    "Oluwaseun",
    "Priyanka",
]
_SURNAMES = [
    "Abernathy-Cole",
    "Bergström",
    "Castellanos",
    "Dąbrowska",
    "Featherstone",
    "Guðmundsdóttir",
    "Hernández-Ruiz",
    "Iwasaki",
    "Krishnamurthy",
    "Lindqvist",
    "Montgomery",
    "Nakagawa",
    "Okonkwo-Hale",
    "Papadopoulos",
    "Rasmussen",
    "Vanderhoeven",
]
_DUTIES = (
    "Emergency triage",
    "Medication round",
    "Theatre preparation",
    "Discharge planning",
    "Radiography cover",
    "Blood sample collection",
    "Physiotherapy clinic",
    "Reception and records",
    "Intensive care support",
    "Wound dressing clinic",
    "Pharmacy stock check",
    "Outpatient follow-up",
)
_DAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"]


def distance_matrix(cities=24, seed=0):
    """Road distances in kilometres, to two decimals, with names across the top and down the side."""
    random = np.random.default_rng(seed)
    stems = _pick(random, [start + end for start in _TOWN_STARTS for end in _TOWN_ENDS], cities)
    names = [str(random.choice(_TOWN_FORMS)).format(stem) for stem in stems]
    places = random.uniform((0, 0), (2400, 1600), (cities, 2))
    detours = np.triu(random.uniform(1.1, 1.2, (cities, cities)), 1)
    distances = np.linalg.norm(places[:, None] - places, axis=2) * (detours + detours.T)
    rows = ([name, *(f"{value:.2f}" for value in row)] for name, row in zip(names, distances, strict=True))
    return _csv([["", *names], *rows])


def skills_sheet(workers=25, tasks=84, seed=0):
    """An x for each skill, and a column of capacities. A roster is planted, so one exists."""
    random = np.random.default_rng(seed)
    names = _pick(random, [f"{first} {last}" for first in _FIRST_NAMES for last in _SURNAMES], workers)
    shifts = ((week, day, duty) for week in itertools.count(1) for day in _DAYS for duty in _DUTIES)
    several_weeks = tasks > len(_DAYS) * len(_DUTIES)
    titles = [
        f"{duty}, {day}" + f" of week {week}" * several_weeks
        for week, day, duty in itertools.islice(shifts, tasks)
    ]
    trained = random.random((workers, len(_DUTIES))) < 0.3
    can_do = trained[:, np.arange(tasks) % len(_DUTIES)] & (random.random((workers, tasks)) < 0.6)
    planted = random.permutation(tasks) % workers
    can_do[planted, np.arange(tasks)] = True
    capacities = np.bincount(planted, minlength=workers) + random.integers(0, 5, workers)
    rows = (
        [name, *np.where(skills, "x", ""), capacity]
        for name, skills, capacity in zip(names, can_do, capacities, strict=True)
    )
    return _csv([["Name", *titles, "Capacity"], *rows])


def street_network(side=45, seed=0):
    """An edge list of `side` × `side` crossings, with lengths in metres and some links missing."""
    random = np.random.default_rng(seed)
    places = 120 * np.moveaxis(np.indices((side, side)), 0, -1) + random.normal(0, 18, (side, side, 2))
    rows = [["from", "to", "length"]]
    for here in itertools.product(range(side), repeat=2):
        street, avenue = here
        # Every street is whole, and so is every fifth avenue, which keeps the network connected.
        has_avenue = avenue % 5 == 0 or random.random() < 0.7
        for there in [(street, avenue + 1)] + [(street + 1, avenue)] * has_avenue:
            if max(there) < side:
                length = np.linalg.norm(places[here] - places[there])
                rows.append([_crossing(*here), _crossing(*there), f"{length:.1f}"])
    return _csv(rows)


def _crossing(street, avenue):
    return f"Street {street + 1} at Avenue {avenue + 1}"


def _pick(random, names, amount):
    return random.choice(names, amount, replace=False).tolist()


def _csv(rows):
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(rows)
    return text.getvalue().encode()
