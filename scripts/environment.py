"""Makes a virtual environment, installs what it lacks, and prints the path of its Python.

It needs only the standard library, and still runs on a Python that is too old, in order to say so.
"""

import argparse
import re
import subprocess
import sys
import venv
from collections.abc import Sequence
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
REQUIREMENTS = "requirements.txt"


def python_in(folder: Path, platform: str = sys.platform) -> Path:
    return folder / "Scripts" / "python.exe" if platform == "win32" else folder / "bin" / "python"


def lowest(requirements: str) -> str:
    """Pin each requirement to the lowest version that it allows."""
    pins = []
    for line in requirements.splitlines():
        if requirement := line.partition("#")[0].strip():
            found = re.match(r"([\w.-]+)[>=]=([\d.]+)", requirement)
            if not found:
                sys.exit(f"{requirement!r} has no lowest version. Write it as name>=version.")
            pins.append(f"{found[1]}=={found[2]}\n")
    return "".join(pins)


def prepare(folder: Path = ROOT / ".venv", lists: Sequence[str] = (), oldest: bool = False) -> Path:
    """Install requirements.txt and the further `lists`, unless that is done, and return the Python."""
    python = python_in(folder)
    # A copy of each list marks it as installed. Without any, an earlier attempt may have failed halfway.
    if not python.exists() or not any(folder.glob("installed-*")):
        _create(folder)
    for name in (REQUIREMENTS, *lists):
        wanted = (ROOT / name).read_text(encoding="utf-8")
        if oldest and name == REQUIREMENTS:
            wanted = lowest(wanted)
        installed = folder / f"installed-{name.replace('/', '-')}"
        if not installed.exists() or installed.read_text(encoding="utf-8") != wanted:
            print(f"Installing {name}. This may take a few minutes.", file=sys.stderr)
            pending = folder / "installing.txt"
            pending.write_text(wanted, encoding="utf-8")
            _install(python, pending)
            pending.replace(installed)
    return python


def _create(folder: Path) -> None:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit(f"Boundwalk needs Python 3.11 or newer, and this is {sys.version.split()[0]}.")
    venv.create(folder, with_pip=True, symlinks=sys.platform != "win32")


def _install(python: Path, requirements: Path) -> None:
    command = [str(python), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    if subprocess.call([*command, "-r", str(requirements)], stdout=sys.stderr):
        sys.exit("The packages could not be installed: see pip's message above, then run this again.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lists", nargs="*", help="further lists of requirements, from the project's root")
    parser.add_argument("--lowest", type=Path, metavar="FOLDER", help="put the lowest versions allowed there")
    arguments = parser.parse_args()
    python = prepare(arguments.lowest or ROOT / ".venv", arguments.lists, oldest=bool(arguments.lowest))
    # In the form that bash takes on Windows too, where a line's end would leave a carriage return behind.
    print(python.as_posix(), end="")


if __name__ == "__main__":
    main()
