import csv
from pathlib import Path

import pytest
from hypothesis import settings

ROOT = Path(__file__).resolve().parent.parent

settings.register_profile("seeded", derandomize=True, max_examples=60, deadline=None, database=None)
settings.load_profile("seeded")

# A stored submission keeps its old outputs, so nbval must not compare them.
collect_ignore = ["format_1", "format_2"]


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def printed():
    """The rows of a file in tests/printed, without those marked as misprints."""

    def rows(name):
        with (ROOT / "tests" / "printed" / f"{name}.csv").open(encoding="utf-8", newline="") as file:
            found = [row for row in csv.DictReader(file) if not row.get("suspect")]
        assert found
        return found

    return rows
