"""The symbols of `farthest-first`."""

from typing import ClassVar

from boundwalk.components.scenes.glossary import Glossary
from boundwalk.solvers import CenterInstance, Event


class CenterGlossary(Glossary[CenterInstance]):
    meanings: ClassVar = {"p": "The most sites that may be opened."}

    def on_start(self, event: Event) -> None:
        self.set(p=str(self.instance.p))

    on_thinned = on_end = on_start
