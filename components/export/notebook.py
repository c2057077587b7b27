"""How an instance, a result and a traced run look in a notebook. `solvers/display.py` calls this."""

import json
from html import escape

from boundwalk.components.drawing.theme import BROWSER_THEME
from boundwalk.components.export.packing import describe_still, pack
from boundwalk.components.export.replay import replay_html, standalone_page
from boundwalk.components.problems.profile import profile_of
from boundwalk.components.scenes.stage import Stage
from boundwalk.solvers import Instance, Result
from boundwalk.solvers.checking.verdicts import verdicts
from boundwalk.solvers.readwrite import counts
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.wording import number

PLAYER_HEIGHT, STILL_HEIGHT = 720, 440
# A notebook stores every picture, so an instance of a larger `size` is only described.
_LARGEST_PICTURE = 200_000

# A notebook stores each picture with all its code, so the page is packed, to a third of its size.
_UNPACKING_PAGE = """<!doctype html><script>
const bytes = Uint8Array.from(atob('%s'), (letter) => letter.charCodeAt(0));
const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'));
new Response(unpacked).json().then((data) => {
  document.open();
  document.write(data.page);
  document.close();
});
</script>"""


def html_of(shown: Instance | Result | Recording) -> str:
    if isinstance(shown, Instance):
        return _instance_html(shown)
    if isinstance(shown, Result):
        return _result_html(shown)
    return _frame(replay_html(shown), "The run, step by step", PLAYER_HEIGHT)


def _instance_html(instance: Instance) -> str:
    heading = instance.title or f"A {instance.problem} instance"
    text = f"<p><b>{escape(heading)}</b>: {escape(counts(instance))}</p>"
    notes = "".join(f"<li>{escape(note)}</li>" for note in instance.notes)
    return _as_text(text + (f"<ul>{notes}</ul>" if notes else "")) + _picture(instance, None)


def _result_html(result: Result) -> str:
    figures = {"objective": result.objective, "lower bound": result.lower_bound}
    facts = [f"{name} {number(value)}" for name, value in figures.items() if value is not None]
    facts += [f"✓ {verdict.label}" if verdict.verified else verdict.label for verdict in verdicts(result)]
    text = f"<p><b>{result.status.capitalize()}</b> · {escape(' · '.join(facts))}</p>"
    picture = "" if result._instance is None else _picture(result._instance, result)
    return _as_text(f"{text}<p>{escape(result.explanation)}</p>") + picture


def _as_text(html: str) -> str:
    """Keep Jupyter from typesetting what lies between two dollar signs in users' names."""
    return f'<div class="tex2jax_ignore mathjax_ignore">{html}</div>'


def _picture(instance: Instance, result: Result | None) -> str:
    if instance.size > _LARGEST_PICTURE:
        return "<p>The instance is too large to draw in a notebook.</p>"
    stage, profile = Stage(), profile_of(instance.problem)
    if result is None:
        profile.draw_instance(stage, instance, "")
    else:
        profile.draw_solution(stage, instance, result)
    still = describe_still(stage)
    has_network = any(view["kind"] == "network" for view in still["views"])
    data = {"scene": pack(still), "theme": BROWSER_THEME, "still": True, "height": "calc(100vh - 1.4em)"}
    page = standalone_page(
        "replay.html",
        ["vis"] * has_network,
        title=escape(instance.title),
        method="Picture",
        data=json.dumps(data),
    )
    return _frame(_UNPACKING_PAGE % pack({"page": page}), "A picture of the instance", STILL_HEIGHT)


def _frame(page: str, title: str, height: int) -> str:
    content = escape(page, quote=False).replace('"', "&quot;")
    style = f"width: 100%; height: {height}px; border: 0"
    return f'<iframe title="{title}" style="{style}" allowfullscreen srcdoc="{content}"></iframe>'
