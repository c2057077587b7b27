"""Parses XML piece by piece, without expanding entities or fetching anything that it refers to."""

import io
from collections.abc import Iterator
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser, iterparse


def xml_stream(xml: bytes, encoding: str | None = None) -> Iterator[tuple[str, Element]]:
    """Yield "start" or "end", and the element. An element has its children only at its end.

    `encoding` replaces the one that the XML declares.
    """
    from defusedxml import ElementTree as defused

    # Entities can be declared only before the root element. So defusedxml, which refuses them, need read
    # no further, and the standard parser is several times as fast.
    guard = defused.XMLParser(target=TreeBuilder(), encoding=encoding)
    next(defused.iterparse(io.BytesIO(xml), ("start",), guard))
    return iterparse(io.BytesIO(xml), ("start", "end"), XMLParser(encoding=encoding))
