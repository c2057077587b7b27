"""A real server and a real Chromium. Any request to another host, and any script error, fails the test."""

import os

import pytest
from playwright.sync_api import sync_playwright

from tests.browser.driver import CHROMIUM, NO_CHROMIUM, App, launch_chromium, running_server


@pytest.fixture(scope="session")
def server():
    with running_server() as url:
        yield url


@pytest.fixture(scope="session")
def browser():
    if not CHROMIUM and "CI" not in os.environ:
        pytest.skip(NO_CHROMIUM)
    with sync_playwright() as playwright:
        yield launch_chromium(playwright)


def assert_quiet(app):
    found = [*app.foreign_requests, *app.errors]
    app.foreign_requests.clear()
    app.errors.clear()
    assert found == []


@pytest.fixture(scope="session")
def loaded_app(browser, server):
    return App(browser, server).open("location")


@pytest.fixture
def warm(loaded_app):
    """A window that tests share, for those that need no new session. Enter it by `visit`."""
    yield loaded_app
    assert_quiet(loaded_app)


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
        assert_quiet(app)


@pytest.fixture
def app(new_app):
    return new_app()
