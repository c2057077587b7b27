"""The app as a student starts it: from a terminal, on a desktop."""

import os
import subprocess
import sys
import time

import pytest
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import connect

from tests.browser.driver import ROOT, free_port

pty = pytest.importorskip("pty")


def first_greeting(port):
    """What the server tells a new page about itself."""
    with connect(f"ws://localhost:{port}/_stcore/stream", subprotocols=["streamlit"], proxy=None) as page:
        page.send(BackMsg(rerun_script={}).SerializeToString())
        while not (message := ForwardMsg.FromString(page.recv(timeout=60))).HasField("new_session"):
            pass
    return message.new_session.initialize


def test_it_opens_the_browser_and_advertises_nothing(tmp_path):
    # Streamlit offers its pop-up only to someone who has a coding assistant's folder.
    (tmp_path / ".claude").mkdir()
    opened, browser = tmp_path / "opened", tmp_path / "browser"
    browser.write_text(f'#!/bin/sh\necho "$1" > "{opened}"\n')
    browser.chmod(0o755)
    port = free_port()
    screen, terminal = pty.openpty()
    process = subprocess.Popen(
        [sys.executable, ROOT / "launch.py", "--port", str(port)],
        stdin=terminal,
        stdout=terminal,
        stderr=terminal,
        cwd=tmp_path,
        env=os.environ | {"HOME": str(tmp_path), "DISPLAY": ":none", "BROWSER": str(browser)},
    )
    try:
        deadline = time.monotonic() + 120
        while not (opened.exists() and opened.read_text()):
            assert process.poll() is None and time.monotonic() < deadline
            time.sleep(0.1)
        assert opened.read_text().strip() == f"http://localhost:{port}"
        assert not first_greeting(port).recommend_skills_install
        printed = os.read(screen, 2**16).decode()
    finally:
        process.kill()
        process.wait()
        os.close(screen)
        os.close(terminal)
    assert f"http://localhost:{port}" in printed
    assert "skills" not in printed
