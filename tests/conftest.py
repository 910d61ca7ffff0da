import os
import shutil
from pathlib import Path

import pytest
from filelock import FileLock
from hypothesis import settings

from tests.servers import lexwright

ROOT = Path(__file__).resolve().parent.parent

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=150)
# For a longer search, by hand: pytest --hypothesis-profile=thorough
settings.register_profile("thorough", derandomize=False, deadline=None, database=None, max_examples=1_500)
settings.load_profile("seeded")

# The long files go first, so that no job is left with one at the end.
_FIRST = (
    "real_parts/",
    "browser/",
    *(f"workbench/test_{name}.py" for name in ("privacy", "schema", "commands", "preview_property", "history")),
    "workbench/",
)


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(items):
    def rank(item):
        return next(
            (place for place, path in enumerate(_FIRST) if item.nodeid.startswith(f"tests/{path}")), len(_FIRST)
        )

    items.sort(key=rank)


@pytest.fixture(scope="session")
def made_once(tmp_path_factory):
    """Gives the folder that `make` has filled, in this job or in another. It is only to be read."""
    own = tmp_path_factory.getbasetemp()
    shared = own.parent if "PYTEST_XDIST_WORKER" in os.environ else own

    def folder(name, make):
        with FileLock(shared / f"{name}.lock"):
            if not (shared / name).exists():
                make(unfinished := tmp_path_factory.mktemp(f"making-{name}"))
                unfinished.rename(shared / name)
        return shared / name

    return folder


@pytest.fixture(scope="session")
def prepared(made_once):
    """Makes a folder into a home as a first command leaves it, without the seconds of migrating."""

    def make(home):
        done = lexwright(home, "export", "--lexicon", "en-he", "--top-only")
        assert done.returncode == 0, done.stderr

    return lambda home: shutil.copytree(made_once("prepared", make), home, dirs_exist_ok=True)


@pytest.fixture(scope="session")
def test_data():
    """The folder of public treebanks, which is not part of the repository."""
    folder = Path(os.environ.get("LEXWRIGHT_TEST_DATA", ROOT.parent / "shared" / "data"))
    if not folder.is_dir():
        refuse = pytest.fail if os.environ.get("CI") else pytest.skip
        refuse(f"No public test data in {folder}; set LEXWRIGHT_TEST_DATA.")
    return folder
