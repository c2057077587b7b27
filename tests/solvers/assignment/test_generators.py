import pytest

from boundwalk.solvers import InputError
from boundwalk.solvers.assignment.generators import FAMILY, random_skills


@pytest.mark.parametrize("size", FAMILY)
def test_the_family_has_its_stated_shape_and_a_worker_for_every_task(size):
    workers, tasks, density, least, most = size
    instance = random_skills(*size)
    assert instance.can_do.shape == (workers, tasks)
    assert instance.can_do.mean() == pytest.approx(density, rel=0.15)
    assert instance.can_do.any(axis=0).all()
    assert least <= instance.capacity.min() < instance.capacity.max() <= most


def test_the_seed_decides_the_instance():
    first, again, other = (random_skills(seed=seed).can_do.tolist() for seed in (1, 1, 2))
    assert first == again != other


@pytest.mark.parametrize(
    "parameters",
    [{"workers": 0}, {"density": 2}, {"least_capacity": 9}, {"workers": 20_000, "tasks": 20_000}],
)
def test_impossible_settings_are_refused(parameters):
    with pytest.raises(InputError):
        random_skills(**parameters)
