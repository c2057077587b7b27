"""An exercise as one HTML file to print: its questions, and then their key."""

import json
from html import escape

from boundwalk.components.drawing.theme import BROWSER_THEME
from boundwalk.components.export.exercise import Exercise
from boundwalk.components.export.replay import standalone_page
from boundwalk.components.problems.profile import profile_of
from boundwalk.solvers.registry import problem_named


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
