"""A step in the player, against the same step by a Streamlit rerun."""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, sync_playwright

from benchmarks.report import table, verdict
from boundwalk.components.export import share
from boundwalk.solvers import Instance, Trace, solve
from boundwalk.solvers.location.generators import sparse
from tests.browser.driver import App, free_port, launch_chromium, running_server, wait_until_healthy

VERTICES, TREE_NODES, STEPS = 50, 200, 30
METHOD = "branch-and-bound"

# Both sides are timed in the page, from the click until the frame after both pictures have been drawn.
PAINTED = "await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));"
OWN_STEP = f"""async (player) => {{
  const started = performance.now();
  player.querySelector("[aria-label='Next step']").click();
  const [tree] = player.widget.views;
  do {{
    {PAINTED}
  }} while (tree.plot.querySelectorAll(".trace:last-child .point").length !== tree.items.length);
  return performance.now() - started;
}}"""
PEER_STEP = f"""async (button, step) => {{
  const started = performance.now();
  const drawn = new Promise((done, fail) => {{
    addEventListener("message", ({{ data }}) => data.painted === step && done());
    setTimeout(() => fail(new Error("The peer did not draw its network.")), 20000);
  }});
  button.click();
  await drawn;
  while (document.querySelector(".gtitle")?.textContent !== `step ${{step}}`) {{
    await new Promise((done) => setTimeout(done, 2));
  }}
  {PAINTED}
  return performance.now() - started;
}}"""
FRAME = """(player) => {
  const [tree] = player.widget.views;
  const network = player.widget.views.find((view) => view.spec?.name === "network");
  const text = player.widget.sentence.textContent;
  const { sheet } = network;
  const nodes = sheet.points.map((point, id) => {
    const { radius, border, background } = sheet.vertexLook(id);
    return { id, ...point, size: radius, color: { border, background } };
  });
  const edges = [...new Set([...sheet.backdrop, ...sheet.marked.map(({ edge }) => edge)])].map((edge) => {
    const { colour, width } = sheet.edgeLook(network.model.edgeMark(edge.id).role ?? "plain");
    return { from: edge.from, to: edge.to, color: colour, width };
  });
  return { nodes, edges, tree: tree.plot.data, text };
}"""


def run() -> str:
    with sync_playwright() as playwright:
        browser = launch_chromium(playwright)
        own, frames = _time_player(browser)
        peer = _time_reruns(browser, frames)
    ratio = median(peer) / median(own)
    rows = [[name, median(times), max(times)] for name, times in (("Player", own), ("Streamlit rerun", peer))]
    drawn = [len(frame["tree"][-1]["x"]) for frame in frames]
    return "\n\n".join(
        [
            f"{STEPS} steps of a location search on {VERTICES} vertices, with the tree unfolded at "
            f"{drawn[0]} to {drawn[-1]} nodes, in headless Chromium. The peer sends the same two "
            "pictures through Pyvis and Plotly on each rerun. Both are timed from the click to the "
            "painted frame.",
            table(["One step", "Median (ms)", "Slowest (ms)"], rows),
            verdict(f"At least 8 times as fast ({ratio:.1f})", ratio >= 8),
        ]
    )


def _search() -> tuple[Instance, int]:
    """Return the first instance whose tree passes the size, and the step at which it does."""
    for seed in range(100):
        instance, trace = sparse(VERTICES, 8, seed=seed), Trace()
        if 2 * TREE_NODES <= solve(instance, METHOD, trace=trace).nodes <= 1500:
            seen = set()
            for step, event in enumerate(trace.events):
                seen.add(event.data.get("node", 0))
                if len(seen) == TREE_NODES:
                    return instance, step
    raise RuntimeError("No instance has a tree of the size wanted.")


def _time_player(browser: Browser) -> tuple[list[float], list[dict]]:
    instance, first = _search()
    with running_server() as url:
        app = App(browser, url).open(f"location?run={share.encode(instance, METHOD, {})}&step={first + 1}")
        app.player.locator(".bw-tree .scatterlayer .point").first.wait_for()
        app.more().player.locator("[aria-label='Fold finished subtrees'][aria-pressed=true]").click()
        frames, times = [app.player.evaluate(FRAME)], []
        for _ in range(STEPS):
            app.page.wait_for_timeout(150)
            times.append(app.player.evaluate(OWN_STEP))
            frames.append(app.player.evaluate(FRAME))
        app.page.close()
    return times, frames


def _time_reruns(browser: Browser, frames: list[dict]) -> list[float]:
    url = f"http://localhost:{(port := free_port())}"
    script = Path(__file__).parent / "peers" / "rerun_player.py"
    with tempfile.TemporaryDirectory() as folder:
        (file := Path(folder, "frames.json")).write_text(json.dumps(frames), encoding="utf-8")
        command = [
            sys.executable,
            "-m",
            "streamlit",
            "run",
            script,
            f"--server.port={port}",
            "--server.headless=true",
        ]
        server = subprocess.Popen(command, env=os.environ | {"FRAMES": str(file)}, stdout=subprocess.DEVNULL)
        try:
            wait_until_healthy(url, server)
            page = App(browser, url).page
            page.goto(url)
            page.get_by_text("step 0", exact=True).wait_for()
            times = []
            for step in range(1, STEPS + 1):
                page.wait_for_timeout(150)
                times.append(page.get_by_role("button", name="Next step").evaluate(PEER_STEP, step))
            return times
        finally:
            server.kill()
