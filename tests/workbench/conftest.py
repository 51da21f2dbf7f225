import pytest
from six_beds import write_well


@pytest.fixture
def logs(tmp_path):
    return write_well(tmp_path / "one.csv")


@pytest.fixture(autouse=True)
def spare_drafts(tmp_path_factory, monkeypatch):
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path_factory.mktemp("state")))
