import json
import shutil
from pathlib import Path
from typing import NamedTuple

import pytest

from tests.real_parts.support import PASSWORD, WRITERS
from tests.servers import lexwright, manage, postgresql_server, redis_server

_MAKE_CAST = f"""
import json
from django.contrib.auth.hashers import make_password
from translator.items.notation import parse_item
from workbench.accounts.models import User
from workbench.accounts.tokens import create_api_token
from workbench.launcher.warming import SENTENCE
from workbench.lexicons import catalogue, store

# With a tree for the sentence that it warms up on, a server loads no parser until a test needs one.
forms = enumerate(SENTENCE.text.split(), 1)
rows = ["\\t".join([str(id), form, form, "X", "_", "_", str(id - 1), "dep", "_", "_"]) for id, form in forms]
tree = parse_item("\\n".join([f'Tree "{{SENTENCE.text}}"', *rows, "Finish"]))
with store.writing(catalogue.find_lexicon("en")) as writer:
    writer.commit([store.Edit.of_item(tree)], None, "")
password = make_password({PASSWORD!r})
roles = dict(admin="admin", reviewer="reviewer", owner="lexicographer", outsider="lexicographer")
roles |= {{f"writer{{number}}": "reviewer" for number in range({WRITERS})}}
users = [User.objects.create(username=name, role=role, password=password) for name, role in roles.items()]
print(json.dumps({{user.username: create_api_token(user, "tests")[1] for user in users}}))
"""


class Cast(NamedTuple):
    """A home with users, to be copied: making one takes seconds. `tokens` has each user's API token."""

    home: Path
    backup: Path
    tokens: dict[str, str]

    def install(self, home, env=None):
        """With a DATABASE_URL, which is to come from `cast_database`, the home stays empty."""
        if "DATABASE_URL" not in (env or {}):
            shutil.copytree(self.home, home, dirs_exist_ok=True)
        return home


@pytest.fixture(scope="session")
def cast(made_once, prepared):
    def make(folder):
        home = prepared(folder / "home")
        (folder / "tokens.json").write_text(manage(home, "shell", "--no-imports", "--command", _MAKE_CAST))
        assert lexwright(home, "backup", folder / "cast.backup").returncode == 0

    folder = made_once("cast", make)
    return Cast(folder / "home", folder / "cast.backup", json.loads((folder / "tokens.json").read_text()))


@pytest.fixture
def home(cast, tmp_path):
    return cast.install(tmp_path / "home")


@pytest.fixture(scope="session")
def new_database():
    with postgresql_server() as make:
        yield make


@pytest.fixture(scope="session")
def cast_database(cast, new_database, tmp_path_factory):
    """Gives a function that makes a PostgreSQL database with the cast in it and returns its URL."""
    original = new_database()
    restored = lexwright(tmp_path_factory.mktemp("restoring"), "restore", cast.backup, env={"DATABASE_URL": original})
    assert restored.returncode == 0, restored.stderr
    return lambda: new_database(copy_of=original)


@pytest.fixture(scope="session")
def redis_url():
    with redis_server() as url:
        yield url
