import pytest

from tests.solvers.readwrite.helpers import STYLES, has_note, load, refusal, saved, skills

CAN = {"Ann": {"Cook", "Till"}, "Ben Li": {"Wash up"}, "Cy": {"Cook", "Wash up", "Till"}}
TASKS = ["Cook", "Wash up", "Till"]
MARKS = [
    (1, 0),
    ("x", ""),
    ("X", "o"),
    ("yes", "no"),
    ("TRUE", "FALSE"),
    ("✓", ""),
    ("✔️", "✗"),
    ("да", "нет"),
    ("Y", "N"),
    (1.0, ""),
]


def roster(text, **overrides):
    return load(text, "assignment", **overrides)


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize(("yes", "no"), MARKS)
def test_every_way_of_marking_gives_the_same_skills_in_rows_or_columns(style, yes, no):
    rows = [["", *TASKS, "Capacity"]]
    rows += [[name, *(yes if task in own else no for task in TASKS), len(own)] for name, own in CAN.items()]
    for table in (rows, list(zip(*rows, strict=True))):
        instance = roster(saved(table, style))
        assert skills(instance) == CAN
        assert instance.capacity.tolist() == [2, 1, 3]


@pytest.mark.parametrize(
    "text",
    [
        "Task,Ann,Ben Li,Cy\nCook,1,0,1\nWash up,0,1,1\nTill,1,0,1",
        "Cook,Wash up,Till\nAnn,1,0,1\nBen Li,0,1,0\nCy,1,1,1",
        "Till,Wash up,Cook,Name\n1,0,1,Ann\n0,1,0,Ben Li\n1,1,1,Cy",
        "ID,Team,Name,Cook,Wash up,Till,Notes\n1,Day,Ann,x,,x,\n2,Day,Ben Li,,x,,new\n3,Night,Cy,x,x,x,",
        "Who,Age,Cook,Wash up,Till,Total\nAnn,31,1,0,1,2\nBen Li,45,0,1,0,1\nCy,28,1,1,1,3\nTotal,,2,2,2,6",
        "Rota, May\n\n,Back,,Front\nName,Cook,Wash up,Till\nAnn,x,,x\nBen Li,,x\nCy,x,x,x\n\nx = trained",
        "Name,Sex,Cook,Wash up,Till,Full time\nAnn,F,1,0,1,yes\nBen Li,M,0,1,0,no\nCy,F,1,1,1,no",
        "worker,task\nAnn,Cook\nBen Li,Wash up\nAnn,Till\nCy,Cook\nCy,Wash up\nCy,Till",
        'Name,Skills\nAnn,"Cook, Till"\nBen Li,Wash up\nCy,Cook; Wash up; Till',
    ],
)
def test_skills_as_people_keep_them(text):
    assert skills(roster(text)) == CAN


@pytest.mark.parametrize(
    "text",
    ["1,0,1\n0,1,0", "2 3\n1 0 1\n0 1 0", "x,,x\n,x,", "[[1,0,1],[0,1,0]]", '{"can_do": [[1,0,1],[0,1,0]]}'],
)
def test_a_bare_matrix_gets_names_and_no_capacity_limit(text):
    instance = roster(text)
    assert skills(instance) == {"W1": {"T1", "T3"}, "W2": {"T2"}}
    assert instance.capacity.tolist() == [3, 3]
    assert has_note(instance, "No capacity")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (",1,2,3\n1,1,0,1\n2,0,1,0", {"1": {"1", "3"}, "2": {"2"}}),
        (",0,1\n0,1,0\n1,1,1", {"0": {"0"}, "1": {"0", "1"}}),
        (",X,Y\nA,1,0\nB,1,1", {"A": {"X"}, "B": {"X", "Y"}}),
        ("worker,a,b\nX,1,0\nY,1,1", {"X": {"a"}, "Y": {"a", "b"}}),
        ("Ann,1,0\nBen,1,1", {"Ann": {"T1"}, "Ben": {"T1", "T2"}}),
        ("Cook,Till\n1,0\n1,1", {"W1": {"Cook"}, "W2": {"Cook", "Till"}}),
        ("T1 T2\nW1 1 0\nW2 0 1", {"W1": {"T1"}, "W2": {"T2"}}),
        ("worker,task\n1,1\n1,2\n2,1", {"1": {"1", "2"}, "2": {"1"}}),
        (",Cook\nAnn,1", {"Ann": {"Cook"}}),
        ("Name,Cook,Till\nAnn,,\nBen,x,\nCy,,", {"Ann": set(), "Ben": {"Cook"}, "Cy": set()}),
        ("Task,Max,Ann\nCook,1,0\nTill,1,1", {"Max": {"Cook", "Till"}, "Ann": {"Till"}}),
    ],
)
def test_labels_that_look_like_marks_or_are_missing(text, expected):
    assert skills(roster(text)) == expected


def test_a_task_that_nobody_can_do_is_kept():
    assert roster("Name,Cook,Fly,Till,Dive\nAnn,x,,x,\nBen,x,,,").tasks == ("Cook", "Fly", "Till", "Dive")


def test_the_workers_side_is_told_when_guessed_and_can_be_overridden():
    text = ",Ann,Ben\nCook,1,0\nTill,1,1"
    assert has_note(roster(text), "--workers columns")
    assert skills(roster(text, workers="columns")) == {"Ann": {"Cook", "Till"}, "Ben": {"Till"}}


def test_a_column_of_other_numbers_is_left_out_until_it_is_named_as_the_capacities():
    text = "Nimi,a,b,Enintään\nAnn,1,1,2\nBen,0,1,3\nCy,1,0,1"
    assert roster(text).tasks == ("a", "b")
    assert has_note(roster(text), "--capacity-column Enintään")
    assert roster(text, capacity_column="Enintään").capacity.tolist() == [2, 3, 1]


def test_a_blank_among_zeros_is_told_by_its_place():
    assert has_note(roster("Name,a,b\nAnn,1,0\nBen,,1"), "row 3, column 2")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Name,a,b,c\nAnn,1,2,0\nBen,0,1,1\nCy,1,0,1", "row 2, column 3 holds '2'"),
        ("Name,a,b,c\nAnn,x,maybe,x\nBen,,,x\nCy,x,,", "row 2, column 3 holds 'maybe'"),
        ("Name,a,b,c\nAnn,x,x,xx\nBen,,,\nCy,x,,", "row 2, column 4 holds 'xx'"),
        ("Task,Ann,Ben,Cy\na,1,0,1\nb,0,1,-1\nc,1,1,0", "row 3, column 4 holds '-1'"),
        ("Name,a,capacity\nAnn,1,1.5\nBen,1,2", "row 2, column 3 holds '1.5'"),
        ("Name,a,b\nAnn,1,0\nAnn,0,1", "row 3, column 1"),
        ("from,to,w\nA,B,3\nB,C,4\nC,D,5", "no columns of marks"),
        ("Name,a,b,c\nAnn,1,2,3\nBen,1,3,2\nCy,0,3,2", "--task-columns 2-4"),
        ("worker,capacity\nAnn,2\nBen,3", "only capacities"),
    ],
)
def test_a_faulty_matrix_is_refused_by_its_place(text, words):
    assert words in refusal(text, "assignment")
