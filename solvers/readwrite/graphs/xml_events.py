"""What GraphML and GEXF share: their elements one by one, and a quick count of their edges."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, ParseError

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.readwrite.graphs.edge_count import check_edge_count, matched_ends
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.xml_stream import xml_stream

_EDGE = re.compile(
    r"""<(?: !--.*?(?:-->|\Z) | !\[CDATA\[.*?(?:\]\]>|\Z)  # A tag within these is only text.
      | (?:\w++:)?edge
        (?=[^<>]*?\ssource=["'](?P<source>[^"'<]*+))
        (?=[^<>]*?\starget=["'](?P<target>[^"'<]*+)) )""",
    re.VERBOSE | re.DOTALL,
)
_SIGNS_OF_ARCS = ('"directed"', "'directed'", 'directed="true"', "directed='true'")


def xml_events(text: str, reading: Reading) -> Iterator[tuple[str, str, Element]]:
    """Yield "start" or "end", the tag and the element. An element has its children only at its end."""
    from defusedxml import DefusedXmlException

    may_have_arcs = any(sign in text for sign in _SIGNS_OF_ARCS)
    check_edge_count(matched_ends(_EDGE, text), reading, may_merge=may_have_arcs)
    try:
        for event, element in xml_stream(text.lstrip().encode(), "utf-8"):
            yield event, tag_of(element), element
    except DefusedXmlException:
        raise InputError("The XML declares entities, which are not accepted. Remove its DOCTYPE.") from None
    except ParseError as error:
        raise InputError(f"The XML is damaged ({error}). Correct it there, or export it again.") from None


def tag_of(element: Element) -> str:
    """Return the element's tag without its namespace."""
    return element.tag.rpartition("}")[2]
