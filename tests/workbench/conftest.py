"""The database, seeded once with the starters and the cast. Each test's own changes are rolled back."""

from contextlib import contextmanager
from functools import partial

import pytest
from click.testing import CliRunner

from tests.workbench.support import PASSWORD, Person
from workbench.accounts.models import User
from workbench.accounts.users import create_user
from workbench.cli import common, main
from workbench.dictionaries import shelf
from workbench.examples import trees
from workbench.exchange import jobs
from workbench.exchange import tasks as import_tasks
from workbench.impact import previews, scanning
from workbench.launcher.importer import work_on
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


@pytest.fixture(autouse=True)
def unhurried(monkeypatch):
    """So that no answer depends on how busy the machine is."""
    monkeypatch.setattr(scanning, "SLICE_SECONDS", 600)
    monkeypatch.setattr(previews, "EXAMPLES_SECONDS", 600)
    monkeypatch.setattr(shelf, "SEARCH_SECONDS", 600)


@pytest.fixture
def parser(monkeypatch):
    """The words that the parser gives each example, by its text."""
    known = {}
    monkeypatch.setattr(trees, "parse", lambda sentence, *_: (sentence._replace(words=known[sentence.text]), "parser"))
    return known


@pytest.fixture
def run(seeded, db, monkeypatch):
    """Runs a command in this process, on the tests' database."""
    monkeypatch.setattr(common, "open_home", lambda: None)
    monkeypatch.setenv("DJANGO_SETTINGS_MODULE", "tests.settings")

    def command(*args, input=None, expect=0):
        done = CliRunner().invoke(main, list(map(str, args)), input=input, catch_exceptions=False)
        assert done.exit_code == expect, done.stderr
        return done

    return command


class Queue(list):
    def work(self):
        while self:
            self.pop(0)()

    def hold(self, task, arguments, **options):
        self.append(partial(task, *arguments))


@pytest.fixture
def queue(monkeypatch):
    """Holds tasks until the test has them done. tests/real_parts has the real broker and workers."""
    waiting = Queue()
    monkeypatch.setattr(running, "broker_answers", lambda: True)
    for task in (tasks.plan_run, tasks.run_chunk):
        monkeypatch.setattr(task, "apply_async", partial(waiting.hold, task))
    monkeypatch.setattr(jobs, "broker_answers", lambda: True)
    monkeypatch.setattr(jobs, "enqueue", lambda id_: waiting.hold(import_tasks.start_import, [str(id_)]))
    monkeypatch.setattr(import_tasks, "launch", work_on)
    return waiting


@pytest.fixture
def finish(queue):
    """Does the waiting tasks, and gives the run as it then stands."""

    def finished(person, run):
        queue.work()
        return person.of_run(run)

    return finished


@pytest.fixture
def rerunning(queue, settings, django_capture_on_commit_callbacks):
    """A test's transaction never commits, so only the saves in `with rerunning():` start reruns."""

    @contextmanager
    def committing():
        settings.CELERY_BROKER_URL = "memory://"
        with django_capture_on_commit_callbacks(execute=True):
            yield
        queue.work()

    return committing
