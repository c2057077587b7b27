"""Drives the system's Firefox by WebDriver BiDi. Playwright sends commands that Firefox ESR does not know."""

import json
import shutil
import subprocess
import time
from contextlib import contextmanager

from websockets.sync.client import connect

from tests.browser.driver import free_port

FIREFOX = shutil.which("firefox-esr") or shutil.which("firefox")
NO_FIREFOX = "Firefox must be on the PATH, as after `apt-get install firefox-esr`."
PATIENCE_SECONDS = 120
# WebDriver's codes for the keys that type nothing.
KEYS = {"End": "\ue010", "ArrowRight": "\ue014"}


def eventually(attempt, what):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not (outcome := attempt()):
        assert time.monotonic() < deadline, f"waited in vain for {what}"
        time.sleep(0.1)
    return outcome


@contextmanager
def running_firefox(profile):
    """Yields a window. It can look up no name, so it reaches only files and 127.0.0.1."""
    assert FIREFOX, NO_FIREFOX
    (profile / "user.js").write_text(
        'user_pref("network.dns.disabled", true);\nuser_pref("network.proxy.type", 0);\n'
    )
    port, log = free_port(), profile / "output.txt"
    command = [FIREFOX, "--headless", "--no-remote", "--profile", profile, f"--remote-debugging-port={port}"]
    with log.open("w") as output, subprocess.Popen(command, stdout=output, stderr=output) as process:
        try:
            eventually(lambda: "BiDi listening" in log.read_text(), "Firefox to start")
            with connect(f"ws://127.0.0.1:{port}/session", proxy=None, ping_interval=None) as socket:
                yield Window(socket)
        finally:
            process.terminate()


class Window:
    """`errors` gathers the page's uncaught errors."""

    def __init__(self, socket):
        self.socket, self.sent, self.errors = socket, 0, []
        self.send("session.new", capabilities={})
        self.send("session.subscribe", events=["log.entryAdded"])
        self.context = self.send("browsingContext.create", type="tab")["context"]
        self.send(
            "browsingContext.setViewport", context=self.context, viewport={"width": 1366, "height": 768}
        )

    def send(self, method, **parameters):
        self.sent += 1
        self.socket.send(json.dumps({"id": self.sent, "method": method, "params": parameters}))
        while (message := json.loads(self.socket.recv(PATIENCE_SECONDS)))["type"] == "event":
            if (message["params"]["type"], message["params"]["level"]) == ("javascript", "error"):
                self.errors.append(message["params"]["text"])
        assert message["type"] == "success", message
        return message["result"]

    def open(self, url):
        self.send("browsingContext.navigate", context=self.context, url=url, wait="complete")

    def evaluate(self, expression):
        answer = self.send(
            "script.evaluate",
            expression=f"JSON.stringify(({expression}) ?? null)",
            target={"context": self.context},
            awaitPromise=False,
        )
        assert answer["type"] == "success", answer
        return json.loads(answer["result"]["value"])

    def find(self, selector, text=""):
        """Waits until an element with that text is drawn, and returns its box."""
        expression = f"""[...document.querySelectorAll({json.dumps(selector)})]
          .filter((element) => element.textContent.includes({json.dumps(text)}))
          .map((element) => element.getBoundingClientRect())
          .find((box) => box.width > 0)"""
        return eventually(lambda: self.evaluate(expression), f"{selector} {text}")

    def click(self, selector, text=""):
        box = self.find(selector, text)
        middle = {"x": round(box["x"] + box["width"] / 2), "y": round(box["y"] + box["height"] / 2)}
        press = [{"type": kind, "button": 0} for kind in ("pointerDown", "pointerUp")]
        self._perform("pointer", [{"type": "pointerMove", **middle}, *press])

    def press(self, key):
        self._perform("key", [{"type": kind, "value": KEYS.get(key, key)} for kind in ("keyDown", "keyUp")])

    def _perform(self, device, actions):
        source = {"type": device, "id": device, "actions": actions}
        self.send("input.performActions", context=self.context, actions=[source])
