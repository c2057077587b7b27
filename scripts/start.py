"""Sets up .venv, then runs the `boundwalk` command of this checkout. Without arguments it serves the app."""

import os
import signal
import subprocess
import sys
from pathlib import Path


def main() -> int:
    # Python does not look beside a script under PYTHONSAFEPATH.
    sys.path.insert(0, str(Path(__file__).resolve().parent))
    from environment import ROOT, prepare

    command = [str(prepare()), str(ROOT / "launch.py"), *sys.argv[1:]]
    if sys.platform != "win32":
        os.execv(command[0], command)
    # Windows cannot replace a process, so this one waits, and leaves Ctrl-C to the command.
    signal.signal(signal.SIGINT, lambda *_: None)
    return subprocess.call(command)


if __name__ == "__main__":
    sys.exit(main())
