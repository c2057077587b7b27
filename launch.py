"""The entry point of the installed `boundwalk` command."""

import sys
from pathlib import Path


def main() -> int:
    # As `streamlit run` does for app.py, so that the same imports work in a checkout and installed.
    sys.path.insert(0, str(Path(__file__).parent))
    import cli

    return cli.main()


if __name__ == "__main__":
    sys.exit(main())
