"""A step in the picture of a large network, against a step on a sample."""

import tempfile
from pathlib import Path
from statistics import median

import numpy as np
from playwright.sync_api import Page, sync_playwright

from benchmarks.player import PAINTED
from benchmarks.report import table, verdict
from boundwalk.components.problems.samples import first_sample
from tests.browser.driver import App, launch_chromium
from tests.browser.real_runs import cities, streets, write_replay

METHOD, PLACES, STEPS_AT_EACH = "cut-ascent", 12, 3
MOST_TIMES_AS_LONG = 2

GO = f"async (player, step) => {{ player.widget.go(step); {PAINTED} }}"
STEP = f"""async (player) => {{
  const [network] = player.widget.views;
  const [before, started] = [network.sheet, performance.now()];
  player.querySelector("[aria-label='Next step']").click();
  do {{
    {PAINTED}
  }} while (network.sheet === before);
  return performance.now() - started;
}}"""


def run() -> str:
    instances = {"Sample": first_sample("design")[1], "120 cities": cities(120), "Streets": streets(45, 25)}
    times: dict[str, list[float]] = {name: [] for name in instances}
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        browser = launch_chromium(playwright)
        apps, lengths = {}, {}
        for name, instance in instances.items():
            path = Path(folder, f"{name}.html")
            lengths[name] = len(write_replay(path, instance, METHOD))
            apps[name] = App(browser, "file:", reduced_motion="reduce")
            apps[name].page.goto(path.as_uri())
            apps[name].player.locator(".bw-bounds-chart svg").first.wait_for()
        # The three take turns, so that whatever else the machine does slows them alike.
        for share in np.linspace(0, 1, PLACES):
            for name, app in apps.items():
                times[name] += _time_steps(app.page, round(share * (lengths[name] - STEPS_AT_EACH - 1)))
    ratios = {name: median(own) / median(times["Sample"]) for name, own in times.items()}
    rows = []
    for name, instance in instances.items():
        sizes = (len(instance.network.vertices), len(instance.network.weights), lengths[name])
        rows.append(
            [name, *(f"{size:,}" for size in sizes), median(times[name]), max(times[name]), ratios[name]]
        )
    worst = max(ratios[name] for name in instances if name != "Sample")
    return "\n\n".join(
        [
            f"{PLACES * STEPS_AT_EACH} steps of `{METHOD}` on each network, spread over its run, in the "
            "offline page in headless Chromium. Each is timed from the click to the painted frame. Motion is "
            "reduced, so where the view follows the step, that frame includes the whole move.",
            table(["Network", "Vertices", "Edges", "Steps", "Median (ms)", "Slowest (ms)", "Ratio"], rows),
            verdict(f"At most twice as long as on the sample ({worst:.1f})", worst <= MOST_TIMES_AS_LONG),
        ]
    )


def _time_steps(page: Page, first: int) -> list[float]:
    player = page.locator(".bw-player")
    player.evaluate(GO, first)
    times = []
    for _ in range(STEPS_AT_EACH):
        page.wait_for_timeout(150)
        times.append(player.evaluate(STEP))
    return times
