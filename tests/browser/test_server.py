"""One server for many: progress, Stop, the queue, privacy, and a reverse proxy."""

import re
import shutil
import subprocess
from contextlib import contextmanager

import pytest
from playwright.sync_api import expect

from boundwalk.solvers.design.generators import geometric
from tests.browser.driver import ROOT, free_port, running_server, wait_until_healthy
from tests.browser.instances import link

pytestmark = pytest.mark.slow


def start_heavy_solve(app, seed):
    app.page.goto(f"{app.url}/{link(geometric(60, seed=seed), 'branch-and-bound')}")
    return app.page.locator(".st-key-progress")


def test_a_class_shares_one_solver(new_app):
    with running_server(BOUNDWALK_SOLVERS="1", BOUNDWALK_MAX_SECONDS="600") as url:
        first, second, student = new_app(url), new_app(url), new_app(url)
        progress = start_heavy_solve(first, 1)
        expect(progress.locator("dd").first).to_have_text(re.compile(r"^\d+$"))
        expect(progress.locator("dt")).to_have_text(["Best so far", "Lower bound", "Gap", "Nodes"])
        waiting = start_heavy_solve(second, 2)
        expect(waiting).to_contain_text("yours is number 1 in the queue")

        student.open("design")
        expect(student.result).to_contain_text("Optimal")
        expect(student.page.get_by_role("heading", level=1)).to_have_text("Island power grid")

        first.page.close()
        expect(waiting).to_contain_text("Solving", timeout=12_000)
        expect(waiting.locator("dd").first).to_have_text(re.compile(r"^\d+$"))
        second.click("Stop", waiting, settle=False)
        expect(second.player).to_be_visible()
        expect(second.result).to_contain_text("Feasible, not proved best")
        expect(second.result).to_contain_text("stopped")


@contextmanager
def documented_proxy(upstream_port, folder):
    """Runs nginx with the configuration that docs/deployment.md gives."""
    port = free_port()
    documented = re.search(r"```nginx\n(.*?)```", (ROOT / "docs/deployment.md").read_text(), re.DOTALL)[1]
    temporary = "".join(
        f"{kind}_temp_path {folder};" for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    )
    (folder / "nginx.conf").write_text(
        f"daemon off; master_process off; pid {folder}/pid; events {{}} http {{ access_log off; {temporary}"
        f"server {{ listen 127.0.0.1:{port}; {documented.replace('8501', upstream_port)} }} }}"
    )
    nginx = subprocess.Popen(["nginx", "-e", "stderr", "-c", folder / "nginx.conf"])
    try:
        wait_until_healthy(f"http://localhost:{port}/boundwalk", nginx)
        yield f"http://localhost:{port}/boundwalk"
    finally:
        nginx.kill()
        nginx.wait()


def use_under_base_path(app):
    app.open("location").go(7)
    expect(app.player.locator(".bw-bounds-chart .js-line").first).to_be_attached()
    app.more().click("Share a link", settle=False)
    assert app.player.get_by_label("Share link").input_value().startswith(f"{app.url}/location?run=")
    instance = app.download("Instance (JSON)")
    app.page.keyboard.press("Escape")
    app.click("Upload")
    app.page.locator("input[type=file]").first.set_input_files(instance)
    expect(app.sidebar.get_by_role("combobox", name="Instance")).to_have_value("Your own instance")


def test_the_app_works_under_a_base_path_and_behind_the_documented_proxy(new_app, tmp_path):
    with running_server(base_path="boundwalk") as url:
        use_under_base_path(new_app(url))
        if not shutil.which("nginx"):
            pytest.skip("the base path works; the proxy needs nginx on the PATH")
        with documented_proxy(re.search(r":(\d+)", url)[1], tmp_path) as proxied:
            use_under_base_path(new_app(proxied))
