"""A seeded property test: known skills, in many layouts, are read exactly or asked about."""

import csv
import io
import json
import random
from collections import Counter

from boundwalk.solvers.readwrite import understand
from boundwalk.solvers.readwrite.questions import Question
from tests.solvers.readwrite.helpers import skills, upload
from tests.solvers.readwrite.workbooks import WRITERS

PEOPLE = ["Ann", "Ben Li", "Cy", "Dörte", "Eve", "Femi", "Gus", "Иван", "O'Neil", "Park, J.", "Ravi", "Sol"]
TASKS = ["Cook", "Wash up", "Till", "Phone", "Email", "X-ray", "Lift", "Weld", "Night desk", "QA", "Сварка"]
# The ways to write yes, and the ways to write no.
STYLES = {
    "digits": ([1], [0]),
    "ones": ([1], [""]),
    "crosses": (["x", "X"], [""]),
    "ticks": (["✓"], ["✗"]),
    "dashes": (["x"], ["-"]),
    "yes and no": (["yes", "Yes"], ["no"]),
    "booleans": ([True], [False]),
    "levels": ([1, 2, 3, 4], [0]),
    "sparse levels": ([2, 3, 5], [""]),
    "percentages": ([25, 50, 100], [0]),
    "fractions": ([0.25, 0.5, 1], [0]),
    "words": (["Beginner", "Advanced", "Expert"], [""]),
    "words and none": (["basic", "expert"], ["none"]),
    "crosses and words": (["x", "x", "trainee"], [""]),
    "words only": (["Competent", "Expert"], ["Untrained"]),
    "days and off": (["Day", "Late"], ["off"]),
    "medals": (["Bronze", "Silver", "Gold"], [""]),
    "shifts": (["E", "L", "EL"], [""]),
    "shifts and off": (["D", "N", "L"], ["off"]),
}
# For each heading of a column that is no task, its cell in a given row.
ASIDES = {
    "ID": lambda rng, row: row + 1,
    "Staff no": lambda rng, row: 4000 + 7 * row,
    "Mobile": lambda rng, row: f"+44 7700 9001{row:02}",
    "Extension": lambda rng, row: rng.randint(200, 999),
    "Contact": lambda rng, row: f"p{row}@example.org",
    "Age": lambda rng, row: rng.randint(18, 65),
    "Years": lambda rng, row: rng.randint(0, 9),
    "Team": lambda rng, row: rng.choice(["North", "South"]),
    "Sex": lambda rng, row: rng.choice("FM"),
    "Full time": lambda rng, row: rng.choice(["yes", "no"]),
    "Notes": lambda rng, row: rng.choice(["", "", "new", "leaves in May"]),
    "Anything else": lambda rng, row: "" if row and rng.random() < 0.5 else f"back on {row + 1} June",
}


def random_skills(rng):
    """Returns the workers, the tasks, and who can do what. Each task has someone who can and who cannot."""
    workers, tasks = rng.sample(PEOPLE, rng.randint(3, 9)), rng.sample(TASKS, rng.randint(2, 6))
    if rng.random() < 0.1:
        workers = [str(101 + 3 * row) for row in range(len(workers))]
    able = {task: rng.sample(workers, rng.randint(1, len(workers) - 1)) for task in tasks}
    return workers, tasks, {worker: {task for task in tasks if worker in able[task]} for worker in workers}


def with_asides(rng, header, rows, most):
    for title in rng.sample(list(ASIDES), rng.randint(0, most)):
        at = rng.choice([0 if title in ("ID", "Staff no", "Team") else 1, 1, len(header), len(header)])
        header.insert(at, title)
        for number, row in enumerate(rows):
            row.insert(at, ASIDES[title](rng, number))
    return [header, *rows]


def wide(rng, workers, tasks, cell, capacity):
    header = [rng.choice(["Name", "Employee", "worker"]), *tasks]
    rows = [[worker, *(cell(worker, task) for task in tasks)] for worker in workers]
    if capacity:
        header.append(rng.choice(["Capacity", "Max tasks"]))
        rows = [[*row, capacity[row[0]]] for row in rows]
    if not workers[0].isdecimal() and rng.random() < 0.2:
        header[0] = rng.choice(["", "Who"])
        return [header, *rows]
    return with_asides(rng, header, rows, 3)


def transposed(rng, workers, tasks, cell, capacity):
    header = [rng.choice(["Task", "Skill", "Job"]), *workers]
    rows = [[task, *(cell(worker, task) for worker in workers)] for task in tasks]
    if rng.random() < 0.3:
        header.append("Notes")
        rows = [[*row, ASIDES["Notes"](rng, 0)] for row in rows]
    if capacity:
        rows.append(["Capacity", *capacity.values(), ""][: len(header)])
    return [header, *rows]


def long(rng, workers, tasks, cell, capacity):
    header = rng.choice(
        [
            ["worker", "skill", "level"],
            ["Employee name", "Task", "Qualified"],
            ["Name", "Skill", "Assessed as"],
            ["Who", "What", "How well"],
        ]
    )
    rows = [[worker, task, cell(worker, task)] for worker in workers for task in tasks]
    rng.shuffle(rows)
    if header[0] == "Who":
        return [header, *rows]
    if capacity:
        header, rows = [*header, "Capacity"], [[*row, capacity[row[0]]] for row in rows]
    order = rng.sample(range(len(header)), len(header)) if rng.random() < 0.3 else range(len(header))
    header, *rows = ([row[column] for column in order] for row in (header, *rows))
    return with_asides(rng, header, rows, 2)


def saved(rng, rows):
    kind = rng.choice([",", ",", ",", ";", "\t", "json", *WRITERS])
    if kind == "json":
        return json.dumps(rows)
    if rng.random() < 0.2:
        rows = [["Skills in May"], [], *rows]
    if callable(kind):
        return kind({"Skills": rows})
    file = io.StringIO()
    csv.writer(file, delimiter=kind).writerows(rows)
    return file.getvalue()


def random_case(seed):
    """Returns a table's rows, its file, and the tasks, skills and capacities that it holds."""
    rng = random.Random(seed)
    workers, tasks, can = random_skills(rng)
    yes, no = STYLES[rng.choice(list(STYLES))]
    capacity = {worker: rng.randint(1, 3) for worker in workers} if rng.random() < 0.4 else {}
    layout = rng.choice([wide, wide, transposed, long])
    rows = layout(rng, workers, tasks, lambda w, task: rng.choice(yes if task in can[w] else no), capacity)
    if rows[0][:2] == ["Who", "What"] or not capacity:
        capacity = dict.fromkeys(workers, len(tasks))
    return rows, saved(rng, rows), (set(tasks), can, capacity)


def outcome(content, expected, overrides, depth=4):
    reading = understand(upload(content), "assignment", **overrides)
    if isinstance(reading.error, Question) and depth:
        answered = (overrides | answer.overrides for answer in reading.error.answers)
        is_right = any(
            outcome(content, expected, given, depth - 1) in ("exact", "asked") for given in answered
        )
        return "asked" if is_right else f"no right answer: {reading.error}"
    if (instance := reading.instance) is None:
        return f"refused: {reading.error}"
    capacity = dict(zip(instance.workers, instance.capacity.tolist(), strict=True))
    is_exact = (set(instance.tasks), skills(instance), capacity) == expected
    return "exact" if is_exact else f"misread: {instance.workers} {instance.tasks} {instance.notes}"


def test_every_layout_is_read_exactly_or_asked_about():
    outcomes = Counter()
    for seed in range(300):
        rows, content, expected = random_case(seed)
        found = outcome(content, expected, {})
        assert found in ("exact", "asked"), (seed, rows)
        outcomes[found] += 1
    assert outcomes["exact"] > outcomes["asked"] > 0
