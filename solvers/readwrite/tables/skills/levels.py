"""Skill levels, as words such as "beginner" and "expert" or as numbers."""

import math
from functools import lru_cache

from boundwalk.solvers.readwrite import headings
from boundwalk.solvers.readwrite.cells.cell_types import parse_number

# Words for the levels, from no skill upwards, spelt as `headings.normalise` returns them.
_SCALE = (
    "none untrained nottrained unskilled unqualified notqualified keine aucun ninguno nenhum",
    "trainee intraining training learner learning apprentice azubi stagiaire apprenti aprendiz стажер ученик",
    "beginner novice basic elementary low junior anfanger grundkenntnisse debutant principiante basico "
    "iniciante новичок начальныи базовыи",
    "intermediate medium competent trained qualified certified skilled good mittel intermediaire "
    "intermedio intermediario среднии",
    "advanced proficient experienced high senior fortgeschritten avance confirme avanzado avancado avanzato "
    "продвинутыи опытныи",
    "expert excellent experte experto esperto especialista эксперт",
    "master trainer instructor meister formateur мастер наставник",
)
_RANKS = {word: rank for rank, words in enumerate(_SCALE) for word in words.split()}
# Scales such as 0 to 4 and 1 to 10 end here. Larger numbers are more often ages, hours or costs.
TOP_OF_USUAL_SCALE = 10


@lru_cache(maxsize=4096)
def rank_of_word(text: str) -> int | None:
    """Return a word's place among the levels, which is 0 for no skill, or None if it is no level."""
    # A remark such as "expert (expired)" or "expert?" changes the meaning, and `normalise` would drop it.
    is_plain = text.replace(" ", "").replace("-", "").isalpha()
    return _RANKS.get(headings.normalise(text)) if is_plain else None


def number_in(text: str) -> float:
    """Return the number or the percentage in a text, with either decimal mark, or NaN if there is none."""
    digits = text.removesuffix("%").strip()
    value = parse_number(digits, "point")
    if math.isnan(value):
        value = parse_number(digits, "comma")
    return value / 100 if text.endswith("%") else value
