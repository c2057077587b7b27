"""Starts the app from the command line."""

import sys
from functools import cache

from streamlit import net_util
from streamlit.web import cli as streamlit_cli

from components.jobs.pool import ROOT


def serve(port: int | None, host: str, base_path: str) -> int:
    """Run until interrupted. Streamlit reads the other settings from `.streamlit/` beside `app.py`."""
    flags = [f"--server.address={host}", f"--server.baseUrlPath={base_path.strip('/')}"]
    if port is not None:
        flags.append(f"--server.port={port}")
    if not sys.stdout.isatty():
        flags.append("--server.headless=true")
    # Streamlit would ask an outside service for this machine's address, both for its banner and to judge
    # a request from an unknown origin. It has no setting against that.
    net_util.get_external_ip = cache(lambda: None)
    streamlit_cli.main(["run", str(ROOT / "app.py"), *flags], standalone_mode=False)
    return 0
