import os
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def data():
    """The folder of public benchmark files."""
    if "BOUNDWALK_DATA" not in os.environ:
        pytest.skip("BOUNDWALK_DATA is not set, so the public benchmark files are not at hand")
    return Path(os.environ["BOUNDWALK_DATA"])
