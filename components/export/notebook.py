"""The program that draws for `solvers/notebook.py`: a saved format comes in, and an iframe goes out.

With the argument `run` it reads a trace. With `still` it reads JSON with an instance and any result.
"""

import json
import sys
from html import escape
from typing import Any

from components.drawing.theme import BROWSER_THEME
from components.export.packing import describe_still, pack
from components.export.replay import replay_html, standalone_page
from components.problems.profile import profile_of
from components.scenes.stage import Stage
from solvers import Result, from_dict
from solvers.readwrite import read_trace

PLAYER_HEIGHT, STILL_HEIGHT = 720, 440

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


def run_frame(trace: bytes) -> str:
    return _frame(replay_html(read_trace(trace)), "The run, step by step", PLAYER_HEIGHT)


def still_frame(request: dict[str, Any]) -> str:
    instance, stage = from_dict(request["instance"]), Stage()
    profile = profile_of(instance.problem)
    if request["result"] is None:
        profile.draw_instance(stage, instance, "")
    else:
        fields = {name: value for name, value in request["result"].items() if name != "format"}
        profile.draw_solution(stage, instance, Result(**fields))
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


def main() -> None:
    request = sys.stdin.buffer.read()
    frame = run_frame(request) if sys.argv[1] == "run" else still_frame(json.loads(request))
    sys.stdout.buffer.write(frame.encode())


if __name__ == "__main__":
    main()
