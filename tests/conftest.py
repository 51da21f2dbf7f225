import os
from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def wells():
    """The folder of real wells, which are not part of the project."""
    folder = os.environ.get("PALETKA_WELLS")
    if not folder:
        pytest.skip("PALETKA_WELLS does not name the folder of real wells")
    return Path(folder).resolve()
