"""Starts the app from the command line."""

import os
import sys
import threading
import time
import webbrowser
from functools import cache

from streamlit import net_util, runtime
from streamlit.web import cli as streamlit_cli
from streamlit.web.server import server_util

from boundwalk.components.jobs.pool import ROOT


def serve(port: int | None, host: str, base_path: str) -> int:
    """Run until interrupted. Streamlit reads the other settings from `.streamlit/` beside `app.py`."""
    flags = [f"--server.address={host}", f"--server.baseUrlPath={base_path.strip('/')}"]
    if port is not None:
        flags.append(f"--server.port={port}")
    # Streamlit runs headless (see config.toml), and so opens no browser itself.
    if sys.stdout.isatty() and _has_desktop():
        threading.Thread(target=_open_browser, args=(host,), daemon=True).start()
    # Streamlit would ask an outside service for this machine's address, both for its banner and to judge
    # a request from an unknown origin. It has no setting against that.
    net_util.get_external_ip = cache(lambda: None)
    streamlit_cli.main(["run", str(ROOT / "app.py"), *flags], standalone_mode=False)
    return 0


def _has_desktop() -> bool:
    """Without one, a text browser would take over the terminal."""
    return sys.platform != "linux" or any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY")))


def _open_browser(host: str) -> None:
    # The port is known only once the server listens: Streamlit takes the next if the default is in use.
    while not runtime.exists() or runtime.get_instance().state is runtime.RuntimeState.INITIAL:
        time.sleep(0.1)
    webbrowser.open(server_util.get_url(server_util.get_display_address(host)))
