"""Real servers for tests, all on loopback: `lexwright serve`, PostgreSQL and Redis."""

import os
import re
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager, suppress
from pathlib import Path
from uuid import uuid4

import psutil
import psycopg
import pytest
import redis

LEXWRIGHT = (sys.executable, "-P", "-m", "workbench.cli")
_PATIENCE_SECONDS = 120


def eventually(check, what="the condition", pause=0.05):
    """Polls until `check` returns something true, and returns that. The deadline only keeps a failure from hanging."""
    deadline = time.monotonic() + _PATIENCE_SECONDS
    while not (found := check()):
        assert time.monotonic() < deadline, f"Gave up waiting for {what}."
        time.sleep(pause)
    return found


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def environment(home, env=None):
    inherited = {
        name: value
        for name, value in os.environ.items()
        if not name.startswith(
            ("LEXWRIGHT_", "DJANGO_", "DATABASE_URL", "REDIS_URL", "PYTHONUNBUFFERED", "PYTHONDONTWRITE")
        )
    }
    return inherited | {"LEXWRIGHT_HOME": str(home)} | (env or {})


def lexwright(home, *args, env=None, input=None):
    """Runs a command until it, and any child that shares its output, has ended. The caller checks `returncode`."""
    return subprocess.run(
        [*LEXWRIGHT, *map(str, args)],
        env=environment(home, env),
        input=input or "",
        capture_output=True,
        encoding="utf-8",
        timeout=_PATIENCE_SECONDS,
    )


def manage(home, *args, env=None):
    command = [sys.executable, "-P", Path(__file__).parents[1] / "manage.py", *args]
    done = subprocess.run(command, env=environment(home, env), capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return done.stdout


def is_alive(process):
    with suppress(psutil.NoSuchProcess):
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    return False


class Server:
    """`lexwright serve` on a free port. `url` has no final slash; `first_link` is None once there is an admin."""

    _ARGS = ("serve", "--port", "0")

    def __init__(self, home, env=None, args=(), command=LEXWRIGHT):
        self.home = Path(home)
        self.env = env or {}
        self._command = [*command, *self._ARGS, *args]

    def __enter__(self):
        return self.start()

    def __exit__(self, fault, *_):
        self.stop()
        # pytest shows this if the test has failed.
        if fault or "PYTEST_CURRENT_TEST" in os.environ:
            print(self.output)
        self._log.close()

    def start(self):
        """Also starts it again after `stop` or `kill`, on another port."""
        self._log = tempfile.NamedTemporaryFile("ab")  # noqa: SIM115
        self.process = subprocess.Popen(
            self._command,
            env=environment(self.home, self.env),
            cwd=tempfile.gettempdir(),
            stdin=subprocess.DEVNULL,
            stdout=self._log,
            stderr=self._log,
        )
        try:
            eventually(lambda: "Ctrl-C" in self.output or self.process.poll() is not None, "the server to start")
            assert self.process.poll() is None, self.output
        except BaseException:
            self.process.kill()
            raise
        address = re.search(r"is at (http://\S+)/", self.output)
        self.url = address and address[1]
        link = re.search(r"\S+/welcome#\S+", self.output)
        self.first_link = link and link[0]
        return self

    @property
    def output(self):
        return Path(self._log.name).read_text("utf-8")

    def cli(self, *args, input=None):
        """Runs a command on this server's data, and insists that it succeeds."""
        done = lexwright(self.home, *args, env=self.env, input=input)
        assert done.returncode == 0, done.stderr
        return done

    def children(self, part_of_command=""):
        found = []
        for child in psutil.Process(self.process.pid).children(recursive=True):
            with suppress(psutil.NoSuchProcess):
                if part_of_command in " ".join(child.cmdline()):
                    found.append(child)
        return found

    def stop(self, signal_number=signal.SIGTERM):
        """Signals the launcher alone, waits until all that it started has ended too, and returns its exit code."""
        if self.process.poll() is None:
            children = self.children()
            self.process.send_signal(signal_number)
            self.process.wait(_PATIENCE_SECONDS)
            eventually(lambda: not any(map(is_alive, children)), "the server's children to end")
        return self.process.returncode

    def kill(self):
        self.stop(signal.SIGKILL)


class Worker(Server):
    """`lexwright worker`."""

    _ARGS = ("worker",)


def find_program(name, *other_folders):
    """Skips the test where the program is absent, except in CI."""
    path = shutil.which(name, path=os.pathsep.join([os.environ["PATH"], *map(str, other_folders)]))
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{name} is not installed.")
    return Path(path)


@contextmanager
def background(command, is_ready, stop_signal=signal.SIGTERM, **options):
    with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, **options) as process:
        try:
            eventually(lambda: process.poll() is not None or is_ready(), f"{command[0]} to start")
            assert process.poll() is None, f"{command[0]} did not start."
            yield process
        finally:
            process.send_signal(stop_signal)


@contextmanager
def redis_server(port=None):
    """Gives the URL of a Redis server that has a password, and keeps nothing on disk."""
    port = port or free_port()
    url = f"redis://:redis-secret@127.0.0.1:{port}/0"
    options = ["--bind", "127.0.0.1", "--port", str(port), "--requirepass", "redis-secret", "--save", ""]

    def answers():
        with suppress(redis.ConnectionError), redis.Redis.from_url(url) as client:
            return client.ping()

    with background([find_program("redis-server"), *options], answers):
        yield url


@contextmanager
def postgresql_server():
    """Gives a function that makes a database, empty or as a copy of the one at a URL, and returns its URL."""
    programs = find_program("initdb", *sorted(Path("/usr/lib/postgresql").glob("*/bin"), reverse=True)).resolve().parent
    port = free_port()
    server = f"postgresql://lexwright:postgres-secret@127.0.0.1:{port}"

    def answers():
        with suppress(psycopg.OperationalError), psycopg.connect(f"{server}/postgres"):
            return True

    def new_database(copy_of="template1"):
        name = f"test_{uuid4().hex}"
        with psycopg.connect(f"{server}/postgres", autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name} TEMPLATE {copy_of.rpartition('/')[2]}")
        return f"{server}/{name}"

    with tempfile.TemporaryDirectory(prefix="lexwright-postgresql-") as folder:
        options = {"cwd": folder}
        if os.geteuid() == 0:  # PostgreSQL refuses to run as root.
            shutil.chown(folder, "postgres")
            options["user"] = "postgres"
        Path(folder, "password").write_text("postgres-secret")
        access = ["--username=lexwright", "--pwfile=password", "--auth=scram-sha-256"]
        initdb = [programs / "initdb", "--no-sync", "--encoding=UTF8", "--locale=C", *access, "data"]
        subprocess.run(initdb, check=True, stdout=subprocess.DEVNULL, **options)
        postgres = [programs / "postgres", "-D", "data", "-h", "127.0.0.1", "-p", str(port), "-k", "", "-F"]
        with background(postgres, answers, signal.SIGINT, **options):
            yield new_database
