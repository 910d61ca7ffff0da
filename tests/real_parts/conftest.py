import json
import shutil
from pathlib import Path
from typing import NamedTuple

import pytest

from tests.real_parts.support import PASSWORD, WRITERS, manage
from tests.servers import lexwright, postgresql_server, redis_server

_MAKE_CAST = f"""
import json
from django.contrib.auth.hashers import make_password
from translator.items.notation import parse_item
from workbench.accounts.models import User
from workbench.accounts.tokens import create_api_token
from workbench.installation import prepare
from workbench.launcher.warming import SENTENCE
from workbench.lexicons import catalogue, store

prepare()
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
        if "DATABASE_URL" in (env or {}):
            restored = lexwright(home, "restore", self.backup, env=env)
            assert restored.returncode == 0, restored.stderr
        else:
            shutil.copytree(self.home, home, dirs_exist_ok=True)
        return home


@pytest.fixture(scope="session")
def cast(tmp_path_factory):
    folder = tmp_path_factory.mktemp("cast")
    tokens = json.loads(manage(folder / "home", "shell", "--no-imports", "--command", _MAKE_CAST))
    assert lexwright(folder / "home", "backup", folder / "cast.backup").returncode == 0
    return Cast(folder / "home", folder / "cast.backup", tokens)


@pytest.fixture
def home(cast, tmp_path):
    return cast.install(tmp_path / "home")


@pytest.fixture(scope="session")
def new_database():
    with postgresql_server() as make:
        yield make


@pytest.fixture(scope="session")
def redis_url():
    with redis_server() as url:
        yield url
