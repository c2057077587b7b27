import json
from pathlib import Path

from boundwalk.solvers.wording import number


def test_python_writes_numbers_as_the_browser_does():
    values, texts = zip(*json.loads(Path(__file__).with_name("numbers.json").read_bytes()), strict=True)
    assert tuple(map(number, values)) == texts
