"""`lexwright backup` and `lexwright restore`."""

import gzip
import json
import os
import shutil
import stat
from pathlib import Path
from subprocess import CompletedProcess

import pytest

from tests.real_parts.support import LEXICON, PASSWORD, ROOT, Api, assert_refused, entry, sql, treebank
from tests.servers import LEXWRIGHT, Server, eventually, lexwright, manage
from translator.items.kinds import follower_of

FORMATS = Path(__file__).parent / "formats"
TEST = 'Test "The zorp sleeps." in "night"\n  Expect "zorp" is "סוֹד 🙂"\nFinish'
DICTIONARY = "Zorp {m} [zool.] :: zorp\nZorpel {f} :: zorp\nzorpen {vt} :: to zorp\nblicken {vi} :: to zorp\n"
# Read through the models, so that it shares nothing with the backup's own code.
_PRINT_CONTENTS = """
import json
from django.apps import apps

def plain(value):
    return bytes(value).hex() if isinstance(value, bytes | memoryview) else repr(value)

models = [each for each in apps.get_models(include_auto_created=True) if each._meta.app_label != "sessions"]
tables = {each._meta.label_lower: list(each.objects.order_by("pk").values()) for each in models}
print(json.dumps(tables, default=plain))
"""


def contents(home, env=None):
    return json.loads(manage(home, "shell", "--no-imports", "--command", _PRINT_CONTENTS, env=env))


def succeed(home, *args, **options):
    done = lexwright(home, *args, **options)
    assert done.returncode == 0, done.stderr
    return done


def lines_of(backup):
    return [json.loads(line) for line in gzip.decompress(backup.read_bytes()).splitlines()]


def packed(lines):
    return gzip.compress("".join(json.dumps(each, separators=(",", ":")) + "\n" for each in lines).encode())


def links(api, word, lexicon=LEXICON, **query):
    return {(each["source"], each["target"]) for each in api.get(lexicon + "links/", word=word, **query)["links"]}


def work_on(server, tokens):
    """Leaves a row in every table."""
    owner, reviewer = Api(server, tokens["owner"]), Api(server, tokens["reviewer"])
    for word in ("zorp", "blick"):
        owner.post(LEXICON + "items/", text=entry(word, "סוֹד 🙂"), message='A "first" try')
    owner("PUT", LEXICON + "addenda/owner/personal/shares/outsider/", json={"may_edit": False})
    items = [{"key": "blick NOUN"}]
    proposal = owner.post(LEXICON + "proposals/", addendum="owner/personal", title="Blick", items=items)
    reviewer.post(f"proposals/{proposal['id']}/accept/", proposal["etag"], comment="Good.\nThanks!")
    reviewer.post(LEXICON + "releases/", name="first")
    owner.post(LEXICON + "items/", text=TEST)
    owner.post(LEXICON + "items/", text="Link zorp / סוד\nFinish")
    into = {"layer": "en-de"}
    reviewer("POST", "lexicons/en-de/import/", files={"file": ("de-en", DICTIONARY)}, params=into)
    job = reviewer("POST", "lexicons/en-de/imports/", files={"file": ("de-en", DICTIONARY)}, params=into)
    reviewer.post(f"imports/{job['id']}/cancel/")
    for run in (owner.start_run(treebank(3)), owner.post(LEXICON + "runs/")):
        owner.finished(run)
        owner.get(f"runs/{run['id']}/coverage/")
    eventually(lambda: not sql(server, "SELECT 1 FROM runs_run WHERE size IS NULL OR done < size"), "the reruns")
    assert owner.send("POST", "session/", json={"username": "owner", "password": PASSWORD}).ok
    assert owner.send("POST", "session/", json={"username": "admin", "password": "wrong"}).status_code == 401
    server.cli("invite", "outsider")


@pytest.fixture(scope="module")
def worked(cast, tmp_path_factory):
    """A backup made while serving, and what the database held then."""
    folder = tmp_path_factory.mktemp("worked")
    with Server(cast.install(folder / "home"), args=["--workers", "1"]) as server:
        work_on(server, cast.tokens)
        for worker in server.children("launcher.worker"):
            worker.suspend()
        Api(server, cast.tokens["outsider"]).start_run(treebank(70))
        server.cli("backup", folder / "worked.backup")
        held = contents(server.home)
        server.kill()
    return folder / "worked.backup", held


@pytest.fixture(scope="module")
def untouched(cast, tmp_path_factory):
    """What `home` holds at first."""
    return contents(cast.install(tmp_path_factory.mktemp("untouched")))


def test_the_sample_leaves_no_table_of_ours_empty(worked):
    empty = [name for name, rows in worked[1].items() if not rows]
    assert empty == ["auth.group_permissions", "auth.group", "exchange.uploadpiece"]


def test_a_backup_is_private_and_holds_no_usable_secret(worked, cast):
    backup = worked[0]
    assert stat.S_IMODE(backup.stat().st_mode) == 0o600
    assert sorted(each.name for each in backup.parent.iterdir()) == ["home", backup.name]
    lines = lines_of(backup)
    sessions = next(number for number, each in enumerate(lines) if "sessions.session" in str(each))
    assert isinstance(lines[sessions + 1], dict)
    assert cast.tokens["owner"] not in str(lines)


def test_everything_goes_to_postgresql_and_back(worked, tmp_path, new_database, cast, prepared):
    backup, held = worked
    team = {"DATABASE_URL": new_database()}
    succeed(tmp_path / "team", "restore", backup, env=team)
    assert contents(tmp_path / "team", team) == held
    succeed(tmp_path / "team", "backup", tmp_path / "team.backup", env=team)
    succeed(prepared(tmp_path / "laptop"), "restore", tmp_path / "team.backup")
    assert contents(tmp_path / "laptop") == held
    found = succeed(tmp_path / "laptop", "links", "zorp", "--lexicon", "en-he", "--addendum", "owner/personal")
    assert "zorp / סוד" in found.stdout

    with Server(tmp_path / "team", team) as server:
        outsider = Api(server, cast.tokens["outsider"])
        assert outsider.finished(outsider.get(LEXICON + "runs/")[0])["done"] == 70
        assert links(outsider, "סוד", reverse=True, addenda="owner/personal") == {("סוד", "zorp")}
        assert links(outsider, "zorp", addenda="") == set()
        assert ("apple tree", "manzano") in links(outsider, "apple tree", "lexicons/en-es/")
        # New rows get new ids.
        assert outsider.post(LEXICON + "items/", text=entry("wug", "א"))["layer"] == "outsider/personal"
        outsider.post(LEXICON + "items/", text="Link wug / גור\nFinish")
        assert links(outsider, "wug") == {("wug", "גור")}
        assert_refused(lexwright(server.home, "restore", backup, "--replace", env=team), "already running")


_BACK_UP_DURING_AN_IMPORT = """
import subprocess
from pathlib import Path
from workbench.backups import archive, dumping

def interrupted(tables):
    for table in tables:
        if table.name == "lexicons.revision":
            subprocess.run({command!r}, input={text!r}.encode(), check=True)
        yield table

write = archive.write
archive.write = lambda path, migrations, tables: write(path, migrations, interrupted(tables))
dumping.dump(Path({path!r}))
"""


@pytest.mark.parametrize("database", ["sqlite", "postgresql"])
def test_a_save_during_a_backup_goes_through_and_is_left_out_whole(request, cast, tmp_path, database):
    env = {"DATABASE_URL": request.getfixturevalue("cast_database")()} if database == "postgresql" else {}
    home, backup = cast.install(tmp_path / "home", env), tmp_path / "busy.backup"
    command = [*LEXWRIGHT, "import", "-", "--lexicon", "en-he"]
    script = _BACK_UP_DURING_AN_IMPORT.format(command=command, text=entry("zorp", "א"), path=str(backup))
    assert "1 added" in manage(home, "shell", "--no-imports", "--command", script, env=env)
    assert lines_of(backup)[-1] == lines_of(cast.backup)[-1]


def test_work_is_replaced_only_when_asked_and_is_kept(worked, home, untouched):
    backup, held = worked
    assert_refused(lexwright(home, "restore", backup), "--replace")
    assert contents(home) == untouched
    told = succeed(home, "restore", backup, "--replace").stderr
    assert contents(home) == held
    (kept,) = (home / "backups").iterdir()
    assert str(kept) in told
    succeed(home, "restore", kept, "--replace")
    assert contents(home) == untouched


def test_an_import_counts_as_work_and_reading_does_not(worked, prepared, tmp_path):
    succeed(prepared(tmp_path / "read"), "export", "--lexicon", "en-he")
    shutil.copytree(tmp_path / "read", tmp_path / "imported")
    succeed(tmp_path / "imported", "import", "-", "--lexicon", "en-he", input=entry("zorp", "א"))
    assert_refused(lexwright(tmp_path / "imported", "restore", worked[0]), "--replace")
    succeed(tmp_path / "read", "restore", worked[0])


def spoiled_copies(backup):
    """Each with what its message should say."""
    good, lines = backup.read_bytes(), lines_of(backup)
    header, middle = lines[0], len(good) // 2
    user = 1 + next(number for number, each in enumerate(lines) if "accounts.user" in str(each))

    def with_user(row):
        return packed([*lines[:user], row, *lines[user + 1 :]])

    yield b"", "not a Lexwright backup"
    yield entry("zorp", "א").encode(), "not a Lexwright backup"
    yield gzip.compress(b'{"some": "other format"}\n'), "not a Lexwright backup"
    yield good[:middle], "damaged"
    yield good[:-4], "damaged"
    yield good[:middle] + bytes([good[middle] ^ 1]) + good[middle + 1 :], "damaged"
    yield packed(lines[:-1]), "damaged"
    yield packed([*lines[:user], *lines[user + 1 :]]), "damaged"
    yield with_user(["one", *lines[user][1:]]), "damaged"
    yield with_user(lines[user + 1]), "refuses the backup's rows"
    yield packed([header | {"version": 99}, *lines[1:]]), "later version"
    yield packed([header | {"migrations": [*header["migrations"], ["runs", "9999_new"]]}, *lines[1:]]), "later version"


# In one process, because starting one takes longer than a refusal does.
_RESTORE_EACH = """
import json
from click.testing import CliRunner
from workbench.cli import main

results = [CliRunner().invoke(main, ["restore", path, "--replace"], catch_exceptions=False) for path in {paths!r}]
print(json.dumps([(each.exit_code, each.stdout, each.stderr) for each in results]))
"""


def test_a_bad_file_is_refused_and_changes_nothing(worked, home, untouched, tmp_path):
    causes = {}
    for number, (content, words) in enumerate(spoiled_copies(worked[0])):
        (path := tmp_path / f"bad-{number}.backup").write_bytes(content)
        causes[str(path)] = words
    results = json.loads(manage(home, "shell", "--no-imports", "--command", _RESTORE_EACH.format(paths=list(causes))))
    for (path, words), result in zip(causes.items(), results, strict=True):
        done = CompletedProcess(path, *result)
        assert_refused(done, words)
        assert path in done.stderr
    assert contents(home) == untouched
    assert not list(home.glob("backups/*"))


def test_a_backup_goes_only_to_an_ordinary_file_of_its_own(home, tmp_path):
    os.mkfifo(tmp_path / "pipe")
    assert_refused(lexwright(home, "backup", tmp_path / "pipe"), "not an ordinary file")
    assert_refused(lexwright(home, "backup", home / "lexwright.sqlite3"), "own files")
    assert_refused(lexwright(home, "backup", tmp_path / "absent" / "my.backup"), "absent/my.backup cannot be written")


@pytest.mark.parametrize("backup", sorted(FORMATS.glob("*.backup")), ids=lambda path: path.name)
def test_every_released_format_restores_whole(backup, tmp_path):
    """Never make these files again: they stand for the backups that users hold."""
    succeed(tmp_path, "restore", backup)
    held = contents(tmp_path)
    assert {"admin", "owner", "reviewer"} <= {each["username"] for each in held["accounts.user"]}
    assert [each["status"] for each in held["reviews.proposal"]] == ["accepted"]
    assert [len(held[name]) for name in ("lexicons.share", "corpora.corpussentence", "examples.kepttree")] == [1, 73, 1]
    entries = [each for each in held["lexicons.revision"] if each["kind"] == "entry"]
    assert [each["follower"] for each in entries] == [follower_of(each["key"]) for each in entries]
    assert len(held["runs.result"]) == sum(run["done"] for run in held["runs.run"])
    assert {each["case"] for each in held["examples.accepted"]} == {each["case"] for each in held["runs.result"]} - {""}
    exported = succeed(tmp_path, "export", "--lexicon", "en-he", "--addendum", "owner/personal").stdout
    assert entry("zorp", "סוֹד 🙂") in exported
    assert TEST in exported
    assert entry("blick", "סוֹד 🙂") in succeed(tmp_path, "export", "--lexicon", "en-he", "--at", "first").stdout
    # Starter items that are newer than the backup are added, and indexed.
    assert "apple tree / manzano" in succeed(tmp_path, "links", "apple tree", "--lexicon", "en-es").stdout


@pytest.fixture(scope="module")
def next_release(tmp_path_factory):
    """The environment of a Lexwright with one more migration, which changes both a table and its rows."""
    folder = tmp_path_factory.mktemp("next-release")
    shutil.copytree(ROOT / "workbench", folder / "workbench", ignore=shutil.ignore_patterns("static"))
    accounts = folder / "workbench" / "accounts"
    latest = max(accounts.glob("migrations/0*.py")).stem
    (accounts / "migrations" / "9000_next.py").write_text(f"""
from django.db import migrations

def rename(apps, _):
    apps.get_model("accounts", "User").objects.filter(username="owner").update(username="migrated")

class Migration(migrations.Migration):
    dependencies = [("accounts", "{latest}")]
    operations = [migrations.RenameModel("PasswordAttempt", "Guess"), migrations.RunPython(rename)]
""")
    for source in accounts.glob("*.py"):
        source.write_text(source.read_text().replace("PasswordAttempt", "Guess"))
    return {"PYTHONPATH": os.pathsep.join([str(folder), str(ROOT)])}


def test_a_later_release_restores_todays_backup(worked, next_release, tmp_path):
    backup, held = worked
    succeed(tmp_path / "home", "restore", backup, env=next_release)
    later = contents(tmp_path / "home", next_release)
    assert "migrated" in {each["username"] for each in later["accounts.user"]}
    assert later["accounts.guess"] == held["accounts.passwordattempt"]
    assert later["lexicons.revision"] == held["lexicons.revision"]
    assert not list(tmp_path.glob("home/restoring-*"))


@pytest.mark.parametrize("database", ["sqlite", "postgresql"])
def test_a_pending_migration_is_preceded_by_a_backup(
    request, cast, untouched, prepared, next_release, tmp_path, database
):
    env = {"DATABASE_URL": request.getfixturevalue("cast_database")()} if database == "postgresql" else {}
    home = cast.install(tmp_path / "home", env)
    told = succeed(home, "invite", "migrated", env=env | next_release).stderr
    (kept,) = home.glob("backups/before-migration-*")
    assert str(kept) in told
    assert_refused(lexwright(home, "invite", "migrated", env=env), "later version")
    succeed(prepared(tmp_path / "rolled-back"), "restore", kept)
    assert contents(tmp_path / "rolled-back") == untouched
