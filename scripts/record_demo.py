"""Records the README's screenshots and animation from the real app.

Run from the project's root, with the Python of .venv, after scripts/test:  python -m scripts.record_demo
"""

import io

from PIL import Image
from playwright.sync_api import sync_playwright

from boundwalk.components.problems.samples import samples_of
from tests.browser.driver import ROOT, App, launch_chromium, running_server
from tests.browser.real_files import distance_matrix

IMAGES = ROOT / "docs" / "images"
WIDTH = 1024
# A problem, the method whose sample is shown, and the steps to film.
TAKES = [
    ("design", "cut-ascent", range(2, 22)),
    ("location", "sdla", range(0, 14)),
    ("location", "branch-and-bound", range(4, 44, 3)),
]


def film(app: App, problem: str, method: str, steps: range) -> list[Image.Image]:
    title = next(
        instance.title for sample, instance in samples_of(problem).items() if sample.method == method
    )
    app.open(problem).choose("Instance", title)
    app.player.locator(".bw-bounds-chart .js-line").first.wait_for(state="attached")
    app.page.mouse.move(0, 0)
    frames = []
    for step in steps:
        app.go(step)
        app.press()
        app.page.wait_for_timeout(700)
        frames.append(Image.open(io.BytesIO(app.page.screenshot())).convert("RGB"))
    return frames


def answer_own_file(app: App) -> None:
    app.open("center").upload(distance_matrix(120))
    app.main.get_by_role("spinbutton", name="Sites to open").fill("5")
    app.page.keyboard.press("Enter")
    app.settle()
    app.click("Solve", app.main)
    app.main.locator(".bw-scroll").wait_for()
    app.settle()
    app.page.mouse.move(0, 0)
    app.page.wait_for_timeout(1000)
    app.page.screenshot(path=IMAGES / "own-file.png")


def main() -> None:
    IMAGES.mkdir(exist_ok=True)
    with running_server() as url, sync_playwright() as playwright:
        app = App(launch_chromium(playwright), url)
        takes = [film(app, *take) for take in TAKES]
        answer_own_file(app)
    takes[0][12].save(IMAGES / "screenshot.png", optimize=True)
    size = (WIDTH, WIDTH * takes[0][0].height // takes[0][0].width)
    frames = []
    for take in takes:
        small = [frame.resize(size, Image.Resampling.LANCZOS) for frame in take]
        # One palette for a take, so that what does not change between frames is not stored again.
        palette = small[len(small) * 2 // 3].quantize(255, Image.Quantize.MEDIANCUT)
        frames += [frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in small]
    frames[0].save(IMAGES / "demo.gif", save_all=True, append_images=frames[1:], duration=850, loop=0)


if __name__ == "__main__":
    main()
