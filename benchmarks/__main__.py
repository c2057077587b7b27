"""Runs benchmarks, each in a process of its own, and rewrites their tables in docs/benchmarks.md."""

import argparse
import os
import re
import subprocess
import sys
from pathlib import Path

NAMES = (
    "player",
    "pictures",
    "location",
    "design",
    "steiner",
    "assignment",
    "center",
    "classroom",
    "stopping",
    "growth",
)
PAGE = Path(__file__).parents[1] / "docs" / "benchmarks.md"


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/benchmark", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"any of {', '.join(NAMES)}; all by default")
    names = parser.parse_args().names or NAMES
    if unknown := set(names) - set(NAMES):
        parser.error(f"there is no benchmark {min(unknown)!r}; choose from {', '.join(NAMES)}")
    one_thread = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"), "1")
    for name in names:
        command = [sys.executable, "-X", "utf8", "-c", f"from benchmarks.{name} import run; print(run())"]
        report = subprocess.check_output(command, env=os.environ | one_thread, encoding="utf-8").strip()
        print(f"## {name}\n\n{report}\n", flush=True)
        before, _, after = re.split(rf"<!-- /?{name} -->", PAGE.read_text(encoding="utf-8"))
        PAGE.write_text(f"{before}<!-- {name} -->\n{report}\n<!-- /{name} -->{after}", encoding="utf-8")


main()
