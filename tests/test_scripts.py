"""Setting up an environment. Nothing is really installed here."""

import re
from pathlib import Path, PureWindowsPath

import pytest

from scripts import environment
from scripts.environment import ROOT, lowest, prepare, python_in


def test_the_environments_python_is_where_each_system_keeps_it():
    folder = PureWindowsPath(r"C:\My work\.venv")
    assert str(python_in(folder, "win32")) == r"C:\My work\.venv\Scripts\python.exe"
    assert python_in(Path(".venv"), "darwin") == Path(".venv/bin/python")


def test_no_script_assumes_where_that_is():
    for script in [ROOT / ".ci" / "run", *filter(Path.is_file, (ROOT / "scripts").iterdir())]:
        assert ".venv/bin" not in script.read_text(encoding="utf-8"), script.name


def test_every_requirement_has_a_lowest_version():
    assert lowest("a>=1.2,<2\n\n# Why\nb-c==0.3.2  # Why\n") == "a==1.2\nb-c==0.3.2\n"
    assert "scipy==" in lowest((ROOT / "requirements.txt").read_text(encoding="utf-8"))
    with pytest.raises(SystemExit, match="no lowest version"):
        lowest("a<2")


def test_a_list_is_installed_once_and_again_only_if_it_failed_or_changed(tmp_path, monkeypatch):
    installed = []

    def create(folder):
        python_in(folder).parent.mkdir(exist_ok=True)
        python_in(folder).touch()

    def install(_python, requirements):
        installed.append(re.search(r"scipy..", requirements.read_text())[0])
        if len(installed) == 1:
            raise SystemExit

    monkeypatch.setattr(environment, "_create", create)
    monkeypatch.setattr(environment, "_install", install)
    with pytest.raises(SystemExit):
        prepare(tmp_path)
    assert prepare(tmp_path) == prepare(tmp_path) == prepare(tmp_path, oldest=True) == python_in(tmp_path)
    assert installed == ["scipy>=", "scipy>=", "scipy=="]
