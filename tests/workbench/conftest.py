"""The database, seeded once with the starters and the cast. Each test's own changes are rolled back."""

import pytest

from tests.workbench.support import PASSWORD, Person
from workbench.accounts.models import User
from workbench.accounts.users import create_user
from workbench.lexicons.catalogue import create_pair
from workbench.lexicons.starters import load_starters
from workbench.runs import running, tasks

_CAST = {
    "owner": "lexicographer",
    "teammate": "lexicographer",
    "outsider": "lexicographer",
    "reviewer": "reviewer",
    "admin": "admin",
}


@pytest.fixture(scope="session")
def seeded(django_db_setup, django_db_blocker):
    with django_db_blocker.unblock():
        load_starters()
        create_pair("work", "en", "he", None)
        for name, role in _CAST.items():
            create_user(name, role, PASSWORD)


@pytest.fixture
def person(seeded, db):
    return lambda name: Person(User.objects.get(username=name))


@pytest.fixture
def owner(person):
    return person("owner")


@pytest.fixture
def teammate(person):
    return person("teammate")


@pytest.fixture
def outsider(person):
    return person("outsider")


@pytest.fixture
def reviewer(person):
    return person("reviewer")


@pytest.fixture
def admin(person):
    return person("admin")


@pytest.fixture
def visitor(person):
    return Person()


class Queue(list):
    def work(self):
        while self:
            tasks.run_chunk(*self.pop(0))


@pytest.fixture
def queue(monkeypatch):
    """Holds tasks until the test has them done. tests/real_parts has the real broker and workers."""
    waiting = Queue()
    monkeypatch.setattr(running, "broker_answers", lambda: True)
    monkeypatch.setattr(tasks.run_chunk, "delay", lambda *arguments: waiting.append(arguments))
    return waiting
