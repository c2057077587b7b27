"""Plays a recording through its scene once, and packs what the browser needs to replay it."""

import base64
import json
import zlib
from collections.abc import Mapping

from boundwalk.components.drawing.figures import bound_changes, bounds_figure
from boundwalk.components.lessons.script import script_for
from boundwalk.components.problems.profile import profile_of
from boundwalk.components.scenes.description import (
    RunDescription,
    Step,
    StillDescription,
)
from boundwalk.components.scenes.search_profile import describe_profile
from boundwalk.components.scenes.search_tree import NodeCause, SearchTree
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.tree_legend import number_tree_looks
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.registry import problem_named
from boundwalk.solvers.runs.driving import CHOICE


def describe_run(recording: Recording, *, driven: bool = False) -> RunDescription:
    """A `driven` run gets no questions, since their answers assume the method's own choices."""
    result = recording.result
    method = problem_named(result.problem).method(result.method)
    stage = Stage()
    profile = profile_of(result.problem)
    display = profile.displays[method.name]
    scene = display.scene(recording, stage)
    glossary = display.glossary(recording.instance)
    quiz = display.quiz(scene)
    tree = SearchTree(recording.events)
    steps: list[Step] = []
    causes: dict[int, NodeCause | None] = {}
    for event in recording.events:
        if method.events and not scene.handles(event.kind):
            raise LookupError(f"The scene of {method.name} neither draws nor ignores {event.kind!r}.")
        question = None if driven else quiz.question_before(event)
        if question:
            stage.ask(question)
        scene.draw(event)
        step: Step = {
            "kind": event.kind,
            "line": event.line,
            "text": event.text,
            "major": event.major,
            "lower": event.lower,
            "upper": event.upper,
            **stage.end_step(),
        }
        if "fate" in event.data:
            step["node"] = tree.position[event.data["node"]]
            causes[len(steps)] = scene.cause_of(event)
            if question:
                step["askedAt"] = tree.nearest_before(step["node"], len(steps))
        elif event.kind == CHOICE.name and "node" in steps[-1]:
            step["node"] = steps[-1]["node"]
        if values := glossary.changes(event):
            step["values"] = values
        steps.append(step)
    description: RunDescription = {
        "method": method.title,
        "goal": profile.goal,
        "symbols": list(glossary.meanings.items()),
        "pseudocode": list(method.pseudocode.items()),
        "views": stage.describe_views(),
        "unlisted": stage.describe_unlisted(),
        "tree": tree.describe(stage.status_names, causes) if tree.nodes else None,
        "profile": describe_profile(recording, tree) if tree.nodes else None,
        "bounds": bounds_figure(bound_changes(recording.events)),
        "steps": steps,
        "lesson": None,
    }
    if description["tree"]:
        description["unlisted"]["tree"] = number_tree_looks(description["tree"], steps)
    description["lesson"] = script_for(recording, description)
    return description


def describe_still(stage: Stage) -> StillDescription:
    """Describe a stage on which one step has been drawn."""
    steps = [stage.end_step()]
    return {"views": stage.describe_views(), "steps": steps}


def pack(description: Mapping[str, object]) -> str:
    """Compress to Base64, which is safe inside a script tag whatever names the user gave."""
    text = json.dumps(description, separators=(",", ":"), allow_nan=False)
    return base64.b64encode(zlib.compress(text.encode(), 3)).decode()
