"""An exercise as one HTML file to print: its questions, and then their key."""

import json
from html import escape

from components.drawing.theme import BROWSER_THEME
from components.export.exercise import Exercise
from components.export.replay import standalone_page
from components.problems.profile import profile_of
from solvers.solving import problem_named


def worksheet_html(exercise: Exercise) -> str:
    problem = exercise.instance.problem
    method = problem_named(problem).method(exercise.method)
    return standalone_page(
        "worksheet.html",
        ["vis"],
        title=escape(f"Exercise {exercise.seed}: {method.title}"),
        pitch=escape(profile_of(problem).pitch),
        pseudocode="".join(f"<li>{escape(line)}</li>" for line in method.pseudocode.values()),
        data=json.dumps({"scene": exercise.scene, "theme": BROWSER_THEME}),
    )
