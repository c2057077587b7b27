"""How an instance, a result and a traced run show themselves in a notebook.

The pictures are the interface's work, and the library imports none of that. So it runs the interface's
drawing program, and hands it the saved formats. That also keeps the app's top-level names, such as
`components`, out of the user's kernel, where the library is `boundwalk.solvers`.
"""

import json
import os
import subprocess
import sys
from html import escape
from pathlib import Path

from .instance import Instance
from .readwrite import counts, write_trace
from .recording import Recording
from .result import Result
from .run import plain
from .verdicts import verdicts
from .wording import number

_ROOT = Path(__file__).parents[1]
_PROGRAM = "components.export.notebook"
# A notebook stores every picture, so an instance of a larger `size` is only described.
_LARGEST_PICTURE = 200_000


def instance_html(instance: Instance) -> str:
    heading = instance.title or f"A {instance.problem} instance"
    text = f"<p><b>{escape(heading)}</b>: {escape(counts(instance))}</p>"
    notes = "".join(f"<li>{escape(note)}</li>" for note in instance.notes)
    return _as_text(text + (f"<ul>{notes}</ul>" if notes else "")) + _picture(instance, None)


def result_html(result: Result, instance: Instance | None) -> str:
    figures = {"objective": result.objective, "lower bound": result.lower_bound}
    facts = [f"{name} {number(value)}" for name, value in figures.items() if value is not None]
    facts += [f"{'✓ ' * verdict.verified}{verdict.label}" for verdict in verdicts(result)]
    text = f"<p><b>{result.status.capitalize()}</b> · {escape(' · '.join(facts))}</p>"
    picture = "" if instance is None else _picture(instance, result)
    return _as_text(f"{text}<p>{escape(result.explanation)}</p>") + picture


def run_html(recording: Recording) -> str:
    options = plain(recording.options)
    return _drawn(
        "run", write_trace(Recording(recording.instance, options, recording.events, recording.result))
    )


def _as_text(html: str) -> str:
    """Keep Jupyter from typesetting what lies between two dollar signs in users' names."""
    return f'<div class="tex2jax_ignore mathjax_ignore">{html}</div>'


def _picture(instance: Instance, result: Result | None) -> str:
    if instance.size > _LARGEST_PICTURE:
        return "<p>The instance is too large to draw in a notebook.</p>"
    request = {"instance": instance.to_dict(), "result": result and result.to_dict()}
    return _drawn("still", json.dumps(request).encode())


def _drawn(kind: str, request: bytes) -> str:
    search_path = os.pathsep.join(filter(None, [str(_ROOT), os.environ.get("PYTHONPATH")]))
    done = subprocess.run(
        [sys.executable, "-P", "-m", _PROGRAM, kind],
        input=request,
        capture_output=True,
        env=os.environ | {"PYTHONPATH": search_path},
    )
    if done.returncode:
        cause = done.stderr.decode(errors="replace").strip().rpartition("\n")[2]
        return _as_text(f"<p>It could not be drawn. {escape(cause)}</p>")
    return done.stdout.decode()
