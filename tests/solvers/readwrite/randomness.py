"""Random instances with awkward labels, and random damage."""

from boundwalk.solvers import from_dict

ORDINARY = [
    "A",
    "New York",
    "Köln",
    "東京",
    "Washington, DC",
    "a;b",
    "7",
    "12",
    "'s-Hertogenbosch",
    "=1+1",
    "<b>&",
]
AWKWARD = [
    *ORDINARY,
    *[
        "a",
        " A ",
        "007",
        "1.0",
        "1",
        "0",
        "x",
        "inf",
        "-",
        "---",
        "@home",
        "+1",
        "# note",
        "#",
        "[edges]",
        "'=1",
    ],
    *[
        'say "hi"',
        "two\nlines",
        "tab\there",
        "Total",
        "capacity",
        "vertex",
        "id",
        "\x01",
        "='",
        "''",
        "sep=;",
        "___",
    ],
]
NUMBERS = [0, 1, 2, 250, 1.234, 0.1 + 0.2, 1e-9, 1e15, 2.5]
JUNK = [
    None,
    True,
    -1,
    0.5,
    10**400,
    float("inf"),
    float("nan"),
    "",
    "A",
    "\ud800",
    [],
    [[]],
    [None],
    {},
    {"id": []},
]
SCRAPS = [*(bytes([byte]) for byte in b'",;\n\t -0x\xff[<#\0'), b"9" * 12, b"1e999"]


def random_instance(rng, problem, labels=AWKWARD):
    def names(most):
        return rng.sample(labels, rng.randint(1, most))

    def table(rows, columns, values):
        return [[rng.choice(values) for _ in columns] for _ in rows]

    def symmetric(values):
        square = table(facilities, facilities, values)
        return [[square[min(j, k)][max(j, k)] for k in range(len(square))] for j in range(len(square))]

    data = {"problem": problem, "title": rng.choice(["", *labels]), "description": rng.choice(["", *labels])}
    if problem == "assignment":
        workers, tasks = names(5), names(5)
        data |= {"workers": workers, "tasks": tasks, "can_do": table(workers, tasks, [0, 1])}
        return from_dict(data | {"capacity": [rng.randint(0, 9) for _ in workers]})
    if problem == "center" and rng.random() < 0.6:
        clients, sites = names(5), names(4)
        data |= {"p": rng.randint(1, 9), "clients": clients, "sites": sites, "geographic": rng.random() < 0.3}
        spots = [[0, 0], [rng.uniform(-9, 9), -1.234]]
        if rng.random() < 0.7:
            data["distances"] = table(clients, sites, [*NUMBERS, None, None])
            spots = rng.choice([[None], [None, *spots]])
        data["client_positions"], data["site_positions"] = (
            rng.choices(spots, k=len(own)) for own in (clients, sites)
        )
        return from_dict(data | {"weights": rng.choices(NUMBERS, k=len(clients))})
    vertices, facilities = names(6), names(3)
    points = [{}, {"x": rng.uniform(-9, 9), "y": -1.234}, {"x": 0, "y": 0}]
    data["vertices"] = [{"id": name, **rng.choice(points)} for name in vertices]
    pairs = [rng.sample(vertices, 2) for _ in range(rng.randint(0, 8) * (len(vertices) > 1))]
    data["edges"] = [{"u": u, "v": v, "weight": rng.choice(NUMBERS)} for u, v in pairs]
    if problem == "center":
        subsets = {key: rng.sample(vertices, rng.randint(1, len(vertices))) for key in ("clients", "sites")}
        return from_dict(data | subsets | {"p": rng.randint(1, 9)})
    if problem == "design":
        terminals = rng.sample(vertices, rng.randint(0, len(vertices)))
        data |= {
            "requirements": {name: rng.randint(0, 3) for name in terminals},
            "rule": rng.choice(["max", "min"]),
        }
        return from_dict(data)
    data |= {"facilities": facilities, "vertex_weights": table(vertices, facilities, NUMBERS)}
    optional = {
        "facility_weights": symmetric(NUMBERS),
        "vertex_limits": table(vertices, facilities, [*NUMBERS, *[None] * 9]),
        "facility_limits": symmetric([*NUMBERS, *[None] * 9]),
    }
    return from_dict(data | {key: value for key, value in optional.items() if rng.random() < 0.6})


def damaged(content, rng):
    lines = content.split(b"\n")
    at, line = rng.randrange(len(content)), rng.randrange(len(lines))
    outcomes = [
        content[: at + 1],
        content[at:],
        content[:at] + content[at + rng.randint(1, 8) :],
        content[:at] + rng.choice(SCRAPS) + content[at + 1 :],
        content[:at] + rng.choice(SCRAPS) + content[at:],
        b"\n".join(lines[:line] + lines[line + 1 :]),
        b"\n".join(lines[: line + 1] + lines[line:]),
    ]
    return rng.choice(outcomes) or b" "


def with_junk(value, rng):
    """Returns a copy in which one value, at any depth, is replaced."""
    if isinstance(value, dict | list) and value and rng.random() < 0.8:
        key = rng.choice(list(value) if isinstance(value, dict) else range(len(value)))
        copy = value.copy()
        copy[key] = with_junk(value[key], rng)
        return copy
    return rng.choice(JUNK)
