"""The installed product, away from the checkout."""

import json
import shutil
import site
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.browser.driver import ROOT, running_server

pytestmark = pytest.mark.slow


def run(*command, cwd):
    return subprocess.run(command, cwd=cwd, check=True, capture_output=True, text=True).stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """A git repository of the tree as it is now, committed or not."""
    folder = tmp_path_factory.mktemp("source") / "boundwalk"
    generated = shutil.ignore_patterns(
        ".git", ".venv", "node_modules", ".*_cache", ".typecheck", "__pycache__"
    )
    shutil.copytree(ROOT, folder, ignore=generated)
    run("git", "init", "-q", cwd=folder)
    run("git", "add", "-A", cwd=folder)
    run(
        "git",
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.invalid",
        "commit",
        "-qm",
        "Test",
        cwd=folder,
    )
    return folder


def install(source, folder):
    """Installs into a new environment that borrows only its dependencies from this one."""
    venv.create(folder)
    libraries = sysconfig.get_path("purelib", vars={"base": folder})
    Path(libraries, "dependencies.pth").write_text("\n".join(site.getsitepackages()))
    python = folder / "bin" / "python"
    run(python, "-m", "pip", "install", "--no-deps", "--no-build-isolation", source, cwd=folder)
    return python, folder / "bin" / "boundwalk"


@pytest.mark.parametrize("way", ["wheel", "git"])
def test_the_installed_command_serves_the_app_and_the_library_solves(repository, tmp_path, new_app, way):
    source = f"git+{repository.as_uri()}"
    if way == "wheel":
        run(
            sys.executable,
            "-m",
            "build",
            "--wheel",
            "--no-isolation",
            "-o",
            tmp_path,
            repository,
            cwd=tmp_path,
        )
        source = next(tmp_path.glob("*.whl"))
    python, command = install(source, tmp_path / "environment")

    sample = repository / "sample_instances" / "design" / "island-grid.json"
    script = (
        f"from boundwalk.solvers import read, solve; print(solve(read({str(sample)!r}, 'design')).objective)"
    )
    answer = json.loads(run(command, "solve", "design", sample, "--json", "--html", "run.html", cwd=tmp_path))
    assert (answer["status"], answer["objective"]) == ("optimal", 37)
    assert run(python, "-c", script, cwd=tmp_path).strip() == "37"
    assert "Island power grid" in (tmp_path / "run.html").read_text(encoding="utf-8")

    with running_server(command=(command,), cwd=tmp_path) as url:
        app = new_app(url).open("location?lesson=1")
        app.view("Watch")
        app.press("End")
        expect(app.sentence).to_contain_text("Proved optimal")
        # Both come from .streamlit/config.toml, which must have been installed too.
        expect(app.page.get_by_test_id("stSidebarNav")).to_have_count(0)
        expect(app.page.locator("html")).to_have_css("font-size", "15px")
