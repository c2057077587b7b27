"""What a problem adds to the page that all problems share."""

from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from importlib.util import find_spec
from typing import Any

from boundwalk.components.workbench.workspace import ProblemView
from boundwalk.solvers import Network
from boundwalk.solvers.readwrite import KINDS, SKILLS_KINDS

NETWORK_FILES = (
    "A distance matrix or a list of edges, neighbours or points (CSV, text, XLSX, XLS, ODS); JSON, GraphML, "
    "GML, GEXF, Pajek, DOT, Matrix Market, GeoJSON, OSRM, SteinLib, TSPLIB, SNDlib, OR-Library; or a trace."
)
NETWORK_KINDS = tuple(kind for kind in KINDS if kind not in SKILLS_KINDS)


@dataclass(frozen=True)
class PageParts:
    """A problem's folder names these as `PARTS`. A problem without a folder gets the defaults.

    Attributes:
        icon: Stands beside its title in the navigation and on the home page.
        views: The views that only this problem has. They come first in the Analyse menu.
        files: Tells the user which files can be uploaded.
        file_kinds: What the user can say that an uploaded file is, as keys of `KINDS`.
        network_of: Gives an instance's network, to be shown under the message of a failed solve.
    """

    icon: str = ":material/function:"
    views: tuple[ProblemView, ...] = ()
    files: str = NETWORK_FILES
    file_kinds: tuple[str, ...] = NETWORK_KINDS
    network_of: Callable[[Any], Network] | None = None


def page_parts(problem: str) -> PageParts:
    folder = f"boundwalk.components.workbench.problems.{problem}"
    if find_spec(folder) is None:
        return PageParts()
    parts: PageParts = import_module(folder).PARTS
    return parts
