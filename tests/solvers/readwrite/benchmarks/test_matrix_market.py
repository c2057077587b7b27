import pytest

from tests.solvers.readwrite.helpers import edges, load, refusal

SPARSE = "%%MatrixMarket matrix coordinate real general\n% roads\n"


def test_a_zero_is_an_edge_only_in_a_sparse_file():
    sparse = SPARSE + "3 3 2\n1 2 0\n2 3 4"
    dense = "%%MatrixMarket matrix array real symmetric\n3 3\n0\n0\ninf\n0\n4\n0"
    assert edges(load(sparse)) == edges(load(dense, zero="edge")) == [("1", "2", 0), ("2", "3", 4)]
    assert edges(load(dense)) == edges(load(sparse, zero="no-edge")) == [("2", "3", 4)]


def test_the_pattern_of_a_matrix_with_negative_values_can_be_read():
    text = SPARSE + "2 2 2\n1 1 2\n1 2 -1"
    assert "Line 5" in refusal(text)
    assert edges(load(text, weight="none")) == [("1", "2", 1)]


def test_the_entries_can_be_read_as_a_table():
    assert load(SPARSE + "9 9 2\n1 2 3\n2 5 4", first_row=4).network.vertices == ("1", "2", "5")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (SPARSE + "2 3 1\n1 2 4", "2 rows and 3 columns"),
        (SPARSE + "2 2 2\n1 2 4", "declares 2 entries but holds 1"),
        (SPARSE + "2 2 1\n1 2 1,5", "Line 4 has '1,5'"),
        (SPARSE.replace("real", "complex") + "2 2 1\n1 2 4 0", "real, integer or pattern"),
    ],
)
def test_a_faulty_file_is_refused(text, words):
    assert words in refusal(text)
