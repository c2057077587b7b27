"""Runs the `boundwalk` command, also from a checkout: `python launch.py`."""

import sys

from boundwalk.cli import main

if __name__ == "__main__":
    sys.exit(main())
