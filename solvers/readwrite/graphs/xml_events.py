"""Parses XML piece by piece, without expanding entities or fetching anything that it refers to."""

import io
from collections.abc import Iterator
from xml.etree.ElementTree import Element, ParseError

from ...errors import InputError


def xml_events(text: str) -> Iterator[tuple[str, str, Element]]:
    """Yield "start" or "end", the tag and the element. An element has its children only at its end."""
    from defusedxml import DefusedXmlException
    from defusedxml.ElementTree import iterparse

    try:
        for event, element in iterparse(io.StringIO(text.lstrip()), events=("start", "end")):
            yield event, tag_of(element), element
    except DefusedXmlException:
        raise InputError("The XML declares entities, which are not accepted. Remove its DOCTYPE.") from None
    except ParseError as error:
        raise InputError(f"The XML is damaged ({error}). Correct it there, or export it again.") from None


def tag_of(element: Element) -> str:
    """Return the element's tag without its namespace."""
    return element.tag.rpartition("}")[2]
