"""The symbols of the nearest-facility methods."""

from typing import ClassVar

from components.scenes.glossary import Glossary
from solvers import CenterInstance, Event


class CenterGlossary(Glossary[CenterInstance]):
    meanings: ClassVar = {"p": "The most sites that may be opened."}

    def on_start(self, event: Event) -> None:
        self.set(p=str(self.instance.p))

    on_thinned = on_end = on_start


GLOSSARIES: dict[str, type[Glossary[CenterInstance]]] = dict.fromkeys(
    ("farthest-first", "cover-search"), CenterGlossary
)
