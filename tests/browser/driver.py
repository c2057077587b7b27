"""Starts the app and drives it as a user does. The benchmarks and the recording script use it too."""

import os
import re
import shutil
import socket
import subprocess
import sys
import time
import urllib.request
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import expect

ROOT = Path(__file__).parents[2]
CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
NO_CHROMIUM = "Chromium or Chrome must be on the PATH, as after `apt-get install chromium`."

expect.set_options(timeout=30_000)


def launch_chromium(playwright):
    """Starts the system's browser, in which no host but this one can be reached."""
    assert CHROMIUM, NO_CHROMIUM
    flags = [
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost",
        "--no-proxy-server",
        # Each window would otherwise build an address bar that nobody sees, at a fifth of its cost.
        "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIReloadButton,InitialWebUI,"
        "PreloadTopChromeWebUI,SpareRendererForSitePerProcess",
    ]
    return playwright.chromium.launch(executable_path=CHROMIUM, args=flags)


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def server_process(
    *flags, command=(sys.executable, str(ROOT / "launch.py")), base_path="", cwd=ROOT, **environment
):
    """Yields a fresh server's URL and its process."""
    port = free_port()
    arguments = [*command, "--port", str(port), *(["--base-path", base_path] if base_path else []), *flags]
    process = subprocess.Popen(arguments, cwd=cwd, env=os.environ | environment, stdout=subprocess.DEVNULL)
    url = f"http://localhost:{port}/{base_path}".rstrip("/")
    try:
        wait_until_healthy(url, process)
        yield url, process
    finally:
        process.kill()
        process.wait()


@contextmanager
def running_server(*flags, **options):
    with server_process(*flags, **options) as (url, _):
        yield url


def wait_until_healthy(url, process):
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    for _ in range(600):
        assert process.poll() is None, "the server ended while starting"
        try:
            direct.open(f"{url}/_stcore/health", timeout=5).close()
            return
        except OSError:
            time.sleep(0.1)
    raise TimeoutError(f"{url} did not start")


class App:
    """One user's window. It notes every request to another host, which the browser blocks."""

    def __init__(self, browser, url, **options):
        self.url = url
        self.foreign_requests, self.errors = [], []
        context = browser.new_context(**{"viewport": {"width": 1366, "height": 768}} | options)
        context.on("request", self._note)
        self.page = context.new_page()
        self.page.on("pageerror", lambda error: self.errors.append(error.stack))
        self.sidebar = self.page.get_by_test_id("stSidebar")
        self.main = self.page.get_by_test_id("stMain")
        self.player = self.page.locator(".bw-player").first
        self.sentence = self.player.locator(".bw-sentence")
        self.result = self.page.locator(".bw-result").first

    def _note(self, request):
        if not request.url.startswith((self.url, "file:", "data:", "blob:")):
            self.foreign_requests.append(request.url)

    def open(self, path):
        """Opens a problem's page and waits for its player."""
        self.page.goto(f"{self.url}/{path}")
        expect(self.player).to_be_visible(timeout=60_000)
        self.settle()
        return self

    def visit(self, link):
        """Follows a share link within the loaded app, which is several times as quick as opening it."""
        self.page.keyboard.press("Escape")
        self.page.evaluate(
            """(address) => {
              for (const player of document.querySelectorAll(".bw-player")) player.dataset.old = 1;
              history.pushState({}, "", `${address}&visit=${history.length}-${Date.now()}`);
              dispatchEvent(new PopStateEvent("popstate"));
            }""",
            f"{self.url}/{link}",
        )
        expect(self.page.locator(".bw-player:not([data-old])")).to_be_visible(timeout=60_000)
        # An opened link starts without More, whatever an earlier test left in this window.
        self.player.locator(".bw-more-button[aria-expanded=true]").evaluate_all("all => all[0]?.click()")
        self.settle()
        return self

    def settle(self):
        """Waits until the script has stopped running, and stays so."""
        self.page.wait_for_function(
            """() => {
              const running = !document.querySelector("[data-test-script-state=notRunning]");
              if (running || !window.quietSince) window.quietSince = performance.now();
              const settled = performance.now() - window.quietSince > 300;
              if (settled) window.quietSince = undefined;
              return settled;
            }""",
            polling=30,
            timeout=60_000,
        )

    def click(self, name, within=None, settle=True):
        (within or self.page).get_by_role("button", name=name).first.click()
        if settle:
            self.settle()

    def view(self, name):
        """Switches to Watch, Compare, Lesson and so on."""
        picker = self.page.locator(".st-key-view-picker")
        if name in ("Answer", "Watch"):
            picker.get_by_text(name, exact=True).click()
        else:
            group = "Learn" if name in ("Lesson", "Try it yourself", "Drive it") else "Analyse"
            picker.get_by_role("button", name=group).click()
            self.page.get_by_role("menuitem", name=name, exact=True).click()
        self.settle()

    def menu_of_pages(self):
        """Opens the sidebar's links to the other pages, and returns them."""
        self.sidebar.locator(".st-key-navigation button:visible").click()
        return self.page.get_by_test_id("stPopoverBody")

    def choose(self, label, option, settle=True):
        """Picks from one of Streamlit's drop-downs. A method's caveat may be left out."""
        box = self.page.get_by_role("combobox", name=label).first
        # Scrolling closes an open list, so it must be over before the click.
        box.scroll_into_view_if_needed()
        box.click()
        name = re.compile(rf"^{re.escape(option)}( · .*)?$")
        self.page.get_by_role("option", name=name).last.click()
        if settle:
            self.settle()

    def upload(self, content):
        """Uploads a CSV file that is read without a question."""
        self.click("Upload", self.sidebar)
        file = {"name": "mine.csv", "mimeType": "text/csv", "buffer": content}
        self.main.locator("input[type=file]").first.set_input_files(file)
        expect(self.sidebar.get_by_role("combobox", name="Instance")).to_have_value("Your own instance")
        self.settle()

    def solve(self):
        self.click("Solve", self.sidebar)
        expect(self.result).to_be_attached()

    def watch(self):
        """Goes from the answer to the player."""
        self.click("Watch it")
        expect(self.player).to_be_visible()

    def more(self):
        """Shows the player's other controls, which stay until the next `visit`."""
        button = self.player.get_by_role("button", name="More controls")
        if button.get_attribute("aria-expanded") == "false":
            button.click()
        return self

    def press(self, *keys):
        self.player.focus()
        for key in keys:
            self.page.keyboard.press(key)

    @property
    def step(self):
        return int(self.player.get_attribute("data-step"))

    @property
    def steps(self):
        return self.player.evaluate("player => player.widget.scene.steps")

    def go(self, step):
        self.player.get_by_role("slider", name="Step").fill(str(step))

    def picture_text(self):
        """The front network as it is told to a screen reader."""
        return self.page.locator(".bw-slot-main .bw-network:visible .bw-unseen").first.text_content()

    def click_network(self, key, view=None):
        """Clicks vertex "v3" or edge "e5" of a network with the mouse."""
        x, y = self.page.locator(".bw:not(.bw-file)").first.evaluate(
            """async (root, [key, name]) => {
              const view = root.widget.views.find((own) => name ? own.spec.name === name : own.network);
              await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
              const [{ sheet, model }, id] = [view, Number(key.slice(1))];
              const { x, y } = key[0] === "v" ? sheet.points[id] : sheet.along(model.edges.get(id), 0.4);
              const box = view.canvas.getBoundingClientRect();
              return [box.x + x, box.y + y];
            }""",
            [key, view],
        )
        self.page.mouse.click(x, y)

    def download(self, label):
        """Returns the path of a file from the Export menu."""
        if not self.page.get_by_role("button", name=label).is_visible():
            self.click("Export", settle=False)
        with self.page.expect_download() as download:
            self.click(label, settle=False)
        return Path(download.value.path())
