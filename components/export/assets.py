"""Where the browser's code lives. The two libraries are the copies that ship in Pyvis and Plotly."""

from importlib.util import find_spec
from pathlib import Path

WEB = Path(__file__).parents[1] / "web"


def _package_file(package: str, path: str) -> Path:
    spec = find_spec(package)
    assert spec is not None and spec.origin is not None
    return Path(spec.origin).parent / path


# Keyed by the global that each defines.
LIBRARIES = {
    "vis": _package_file("pyvis", "lib/vis-9.1.2/vis-network.min.js"),
    "Plotly": _package_file("plotly", "package_data/plotly.min.js"),
}
