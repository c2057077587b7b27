"""How the library's objects show themselves in a notebook.

Pictures are the interface's work, and the library imports none of that. So the drawing code is a plug-in,
which is loaded by its name when a notebook first asks for a picture.
"""

from pkgutil import resolve_name

_DRAWING = "boundwalk.components.export.notebook:html_of"


def notebook_html(shown: object) -> str:
    """Return the HTML of an instance, a result or a recording."""
    return str(resolve_name(_DRAWING)(shown))
