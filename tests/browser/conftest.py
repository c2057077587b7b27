"""A real server and a real Chromium. Any request to another host, and any script error, fails the test."""

import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.driver import App, running_server

expect.set_options(timeout=30_000)


@pytest.fixture(scope="session")
def server():
    with running_server() as url:
        yield url


@pytest.fixture(scope="session")
def browser():
    path = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
    if path is None:
        pytest.fail(
            "The browser tests need Chromium or Chrome on the PATH, as from `apt-get install chromium`."
        )
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def new_app(browser, server):
    """Opens a further user's window. Takes a server's URL, and Playwright's options for a context."""
    apps = []

    def open_window(url=server, **options):
        apps.append(App(browser, url, **options))
        return apps[-1]

    yield open_window
    for app in apps:
        app.page.context.close()
    assert [request for app in apps for request in app.foreign_requests] == []
    assert [error for app in apps for error in app.errors] == []


@pytest.fixture
def app(new_app):
    return new_app()
