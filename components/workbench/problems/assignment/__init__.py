"""What the assignment problem adds to its page."""

from boundwalk.components.workbench.problems.parts import PageParts
from boundwalk.solvers.readwrite import KINDS, SKILLS_KINDS

PARTS = PageParts(
    icon=":material/groups:",
    files=(
        "A skills matrix or a list of skills (CSV, text, XLSX, XLS, ODS), JSON, an OR-Library set cover "
        "file, or a trace."
    ),
    file_kinds=tuple(kind for kind in KINDS if kind in (*SKILLS_KINDS, "sections", "json")),
)
