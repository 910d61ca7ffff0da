import os
from pathlib import Path

import pytest
from hypothesis import settings

ROOT = Path(__file__).resolve().parent.parent

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=150)
# For a longer search, by hand: pytest --hypothesis-profile=thorough
settings.register_profile("thorough", derandomize=False, deadline=None, database=None, max_examples=1_500)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def test_data():
    """The folder of public treebanks, which is not part of the repository."""
    folder = Path(os.environ.get("LEXWRIGHT_TEST_DATA", ROOT.parent / "shared" / "data"))
    if not folder.is_dir():
        refuse = pytest.fail if os.environ.get("CI") else pytest.skip
        refuse(f"No public test data in {folder}; set LEXWRIGHT_TEST_DATA.")
    return folder
