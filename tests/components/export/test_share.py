import base64
import json
import zlib

import pytest

from boundwalk.components.export import share
from boundwalk.components.problems.samples import first_sample, samples_of
from boundwalk.solvers import InputError
from boundwalk.solvers.location.generators import dense
from boundwalk.solvers.registry import PROBLEMS


def code_of(content):
    return base64.urlsafe_b64encode(zlib.compress(json.dumps(content).encode())).decode()


@pytest.mark.parametrize("problem", PROBLEMS)
def test_every_sample_fits_in_a_link_and_comes_back_whole(problem):
    for sample, instance in samples_of(problem).items():
        opened, method, _ = share.decode(share.encode(instance, sample.method, {}), problem)
        assert (opened.to_dict(), method) == (instance.to_dict(), sample.method)


def test_options_come_back():
    code = share.encode(first_sample("design")[1], "cut-ascent", {"force": (1, 2)})
    assert share.decode(code, "design")[2]["force"] == (1, 2)


def test_a_large_instance_gets_no_link():
    assert share.encode(dense(100, 100), "sdla", {}) is None


GOOD = {"format": 1, "instance": first_sample("design")[1].to_dict(), "method": "lp", "options": {}}


@pytest.mark.parametrize(
    ("code", "message"),
    [
        ("", "damaged"),
        ("é!", "damaged"),
        (code_of(GOOD)[:-30], "damaged"),
        (code_of([1]), "damaged"),
        (code_of(GOOD | {"padding": " " * 10**7}), "damaged"),
        (code_of(GOOD | {"format": 2}), "newer Boundwalk"),
        (code_of(GOOD | {"method": ["x"]}), "no method"),
        (code_of(GOOD | {"options": {"colour": 1}}), "no option"),
        (code_of(GOOD | {"instance": first_sample("assignment")[1].to_dict()}), "needs a network"),
    ],
    ids=lambda value: value[:12],
)
def test_a_bad_link_is_refused_with_its_cause(code, message):
    with pytest.raises(InputError, match=message):
        share.decode(code, "design")
