"""The column headings and attribute names that the reader recognises, and how labels are compared.

Headings only help the reader to guess: a table can be read without any of them. The lists are spelt as
`normalise` returns them.
"""

import re
import unicodedata
from collections.abc import Sequence


def _words(text: str) -> tuple[str, ...]:
    return tuple(unicodedata.normalize("NFKD", text).split())


SOURCE = _words(
    "source from u src origin start tail node1 vertex1 nodea city1 end1 i von quelle de origen origem "
    "origine depart desde da van od от из откуда источник начало вершина1 起点"
)
TARGET = _words(
    "target to v dst dest destination end head node2 vertex2 nodeb city2 end2 j nach bis ziel a vers destino "
    "arrivee hasta para naar do до в куда цель конец вершина2 终点 終点"
)
_WEIGHT = _words("weight w gewicht poids peso waga вес 权重")
_LENGTH = _words(
    "length distance dist len km miles lange entfernung distanz longueur distancia distanza afstand "
    "длина расстояние 距离 距離 kilometers kilometres meters metres"
)
_COST = _words("cost costs price kosten preis cout prix coste costo custo koszt стоимость цена")
# The headings that mean an edge's weight, in two orders of likelihood.
LENGTH_OR_COST = (*_WEIGHT, *_LENGTH, *_COST, "value")
COST_OR_LENGTH = (*_WEIGHT, *_COST, *_LENGTH, "value")
IDENTIFIER = _words("id no nr n number index idx key row edge edgeid code номер код")
# The ids that a GIS gives to the rows of a layer.
ROW_ID = _words("objectid oid fid gid")
DURATION = _words("duration minutes min seconds hours time traveltime dauer fahrzeit duree duracion tiempo")
DEMAND = _words("demand population pop people inhabitants customers size volume einwohner poblacion")
# The headings that surely mean a client's weight, and those of the clients and of the candidate sites.
CLIENT_WEIGHT = _words("demand population pop inhabitants residents einwohner poblacion habitants население")
CLIENT = _words("client clients customer customers kunde kunden cliente клиент")
SITE = _words("site sites depot depots facility facilities candidate warehouse standort склад")
NEIGHBOUR = _words(
    "neighbour neighbours neighbor neighbors adjacent adjacency adj nachbar nachbarn voisin voisins vecino "
    "vecinos соседи"
)
TIME = _words("timestamp timeset date year")
NAME = _words("label name")
# What the top left cell of a table with a header and row labels often says.
CORNER = ("", *_words("vertex vertices node nodes facility facilities site"), *IDENTIFIER, *NAME)
AXES = (
    _words("x xcoord xcoordinate coordx pointx posx easting rechtswert"),
    _words("y ycoord ycoordinate coordy pointy posy northing hochwert"),
)
LONGITUDE_LATITUDE = (
    _words(
        "longitude lon lng long долгота longitud longitudine langengrad laengengrad lange lengtegraad "
        "lengdegrad długosc długoscgeograficzna boylam довгота 经度 経度 經度 경도"
    ),
    _words(
        "latitude lat широта latitud latitudine breitengrad breite breedtegraad breddegrad szerokosc "
        "szerokoscgeograficzna enlem 纬度 緯度 위도"
    ),
)
TOTAL = _words("total totals sum grandtotal summe gesamt totaal suma итого всего сумма")
CAPACITY = _words(
    "capacity capacities maxtasks maxload tasklimit kapazitat capacite capacidad "
    "capacita capacidade capaciteit емкость вместимость мощность лимит нагрузка"
)
# Headings that may mean a capacity, but could also be the name of a worker or a task.
POSSIBLE_CAPACITY = (*CAPACITY, *_words("max maximum cap limit d"))
REQUIREMENT = _words("requirement requirements r connectivity paths требование связность")
WORKER = _words(
    "worker workers employee employees staff person people name names mitarbeiter employe trabajador "
    "empleado работник работники рабочии исполнитель исполнители сотрудник имя фио w"
)
TASK = _words(
    "task tasks job jobs skill skills duty aufgabe aufgaben tache tarea работа работы задача задачи t"
)
REMARK = _words("note notes comment comments remark remarks email phone bemerkung примечание комментарии")
DAY = _words("date day shift datum tag schicht jour fecha дата день смена")
# The heading of a list's column that says how well, or whether, a worker can do a task.
LEVEL = _words(
    "level levels skilllevel proficiency rating score competence competency qualified certified trained "
    "can cando able stufe niveau nivel livello уровень"
)
# Facts about a worker that are often kept beside the tasks.
WORKER_ATTRIBUTE = _words(
    "active available availability fulltime parttime holiday status age sex gender team department dept "
    "group site location role title jobtitle position grade level seniority experience years hours fte rate "
    "wage salary cost floor room firstname lastname surname alter abteilung equipe возраст отдел должность"
)


def normalise(heading: str) -> str:
    """Return a heading in lower case, without accents, spaces, punctuation or a unit in brackets."""
    letters = unicodedata.normalize("NFKD", re.sub(r"[(\[].*", "", heading[:200], flags=re.DOTALL).casefold())
    return "".join(letter for letter in letters if letter.isalnum())


def words_of(heading: str) -> list[str]:
    """Return the normalised words of a heading such as "origin_id", "OriginID" or "x1"."""
    parts = re.split(r"[\W_]+|(?<=[a-z])(?=[A-Z])|(?<=\D)(?=\d)", unicodedata.normalize("NFC", heading[:200]))
    return [normalise(part) for part in parts if part]


def find(headings: Sequence[str], names: Sequence[str], *, loosely: bool = False) -> int | None:
    """Return the position of the heading that matches one of `names`, or None. Earlier names win.

    With `loosely`, it is enough that one word of the heading matches.
    """
    spellings = [{normalise(heading)} for heading in headings]
    if loosely:
        spellings = [{*words_of(heading)} for heading in headings]
    return first_match(spellings, names)


def first_match(spellings: Sequence[set[str]], names: Sequence[str]) -> int | None:
    """Return the position of the heading that has one of `names` among its spellings. Earlier names win."""
    return next(
        (position for name in names for position, found in enumerate(spellings) if name in found), None
    )


def find_pair(headings: Sequence[str], names: tuple[Sequence[str], Sequence[str]]) -> tuple[int, int] | None:
    """Return the positions of two headings, one from each list of names, or None if either is missing."""
    first, second = (find(headings, words) for words in names)
    return None if first is None or second is None else (first, second)


def label_key(label: str) -> str:
    """Return a key that is equal for labels that differ only in case, spacing or, as in 01 and 1.0, zeros."""
    key = " ".join(unicodedata.normalize("NFKC", label).casefold().split())
    whole = re.fullmatch(r"0*(\d+)(?:[.,]0+)?", key) if len(key) < 30 else None
    return whole[1] if whole else key


def positions(labels: Sequence[str], names: Sequence[str]) -> list[int]:
    """Return the position of each label in `names`, or -1 if it is not there.

    An exact match is preferred. Otherwise a label matches by its `label_key`, if only one name has that
    key.
    """
    exact = {name: position for position, name in enumerate(names)}
    loose: dict[str, int] = {}
    for name, position in exact.items():
        key = label_key(name)
        loose[key] = -1 if key in loose else position
    return [exact[label] if label in exact else loose.get(label_key(label), -1) for label in labels]
