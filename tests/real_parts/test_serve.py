"""Starting and stopping `lexwright serve`."""

import signal
import socket
import stat
from urllib.parse import urlsplit

import psutil
import pytest
import redis
import requests

from tests.real_parts.support import BROKER, PASSWORD, assert_refused, sql
from tests.servers import Server, eventually, free_port, is_alive, lexwright
from workbench import limits
from workbench.launcher.listening import host_names


@pytest.fixture(scope="module")
def fresh(tmp_path_factory):
    home = tmp_path_factory.mktemp("fresh") / 'my "בית" #1'
    with Server(home, {"CELERY_BROKER_URL": "memory://", "DJANGO_SETTINGS_MODULE": "another.project"}) as server:
        yield server


def test_a_fresh_home_is_healthy_once_its_address_is_printed(fresh):
    health = requests.get(f"{fresh.url}/healthz")
    assert (health.status_code, health.json()) == (200, {"database": True, "broker": True, "worker": True})
    assert len(fresh.output.splitlines()) == 3
    assert stat.S_IMODE(fresh.home.stat().st_mode) == 0o700


def test_the_printed_link_makes_the_first_admin_once(fresh):
    body = {"secret": urlsplit(fresh.first_link).fragment, "username": "dana", "password": PASSWORD}
    accept = f"{fresh.url}/api/v1/invitation/accept/"
    assert requests.post(accept, json=body).json()["user"]["role"] == "admin"
    assert requests.post(accept, json=body | {"username": "eve"}).status_code == 404


def test_everything_listens_on_loopback_alone(fresh):
    processes = [psutil.Process(fresh.process.pid), *fresh.children()]
    sockets = [each for process in processes for each in process.net_connections() if each.status == "LISTEN"]
    assert [each.laddr.ip for each in sockets] == ["127.0.0.1", "127.0.0.1"]


def test_the_broker_wants_a_password_that_only_the_owner_can_read(fresh):
    path = fresh.home / "broker" / "broker.conf"
    options = dict(line.replace('"', "").split(" ", 1) for line in path.read_text().splitlines())
    assert stat.S_IMODE(path.stat().st_mode) == 0o600
    assert not fresh.children(options["requirepass"])
    assert options["requirepass"] not in fresh.output
    with pytest.raises(redis.AuthenticationError):
        redis.Redis("127.0.0.1", int(options["port"])).ping()


def test_an_oversized_body_is_refused_before_it_is_sent(fresh):
    address = urlsplit(fresh.url)
    with socket.create_connection((address.hostname, address.port), timeout=60) as client:
        length = 2 * limits.UPLOAD_BYTES
        client.sendall(
            f"POST /api/v1/corpora/ HTTP/1.1\r\nHost: localhost\r\nContent-Length: {length}\r\n\r\n".encode()
        )
        assert b" 413 " in client.recv(100)


def test_a_second_server_on_the_same_home_is_refused(fresh):
    assert_refused(lexwright(fresh.home, "serve", "--port", "0"), "already running")
    assert requests.get(f"{fresh.url}/healthz").ok


def test_a_port_in_use_is_named(fresh, home):
    port = urlsplit(fresh.url).port
    assert_refused(lexwright(home, "serve", "--port", port), f"Port {port} is in use")


def test_a_home_that_cannot_be_made_is_named(tmp_path):
    (tmp_path / "file").touch()
    assert_refused(lexwright(tmp_path / "file" / "home", "serve", "--port", "0"), "file/home cannot be written")


@pytest.mark.parametrize(
    ("name", "value", "words"),
    [
        ("REDIS_URL", "redis://:hunter2@127.0.0.1:{port}/0", "REDIS_URL cannot be used"),
        ("REDIS_URL", "hunter2@127.0.0.1:{port}", "REDIS_URL is not a valid address"),
        ("REDIS_URL", "redis://:hunter2@127.0.0.1:{port}/tasks", "REDIS_URL is not a valid address"),
        ("DATABASE_URL", "postgresql://dana:hunter2@127.0.0.1:{port}/lexwright", "database cannot be used"),
        ("DATABASE_URL", "postgresql://dana:1/hunter2@127.0.0.1:{port}/x", "DATABASE_URL is not a valid address"),
        ("DATABASE_URL", "postgresql://dana:hunter2@127.0.0.1:{port}", "DATABASE_URL is not a valid address"),
        ("DATABASE_URL", "mysql://dana:hunter2@127.0.0.1:{port}/lexwright", "DATABASE_URL is not a valid address"),
        ("LEXWRIGHT_URL", "https://localhost/lexwright", "LEXWRIGHT_URL is not a valid address"),
    ],
)
def test_a_bad_address_gets_one_message_without_its_password(home, name, value, words):
    done = lexwright(home, "serve", "--port", "0", env={name: value.format(port=free_port())})
    assert_refused(done, words)
    assert "hunter2" not in done.stderr


@pytest.mark.parametrize("signal_number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGKILL])
def test_a_signal_ends_every_process(home, signal_number):
    with Server(home) as server:
        children = server.children()
        assert len(server.children("launcher.worker")) == 3
        assert server.children(BROKER)
        code = server.stop(signal_number)
        assert not any(map(is_alive, children))
        if signal_number != signal.SIGKILL:
            assert (code, server.output.splitlines()[2:]) == (0, ["Stopped."])


def test_another_host_is_served_under_its_own_name_only(home):
    sql(Server(home), "DELETE FROM lexicons_revision WHERE kind = 'tree'")
    with Server(home, {"LEXWRIGHT_MODEL": "no_such_model"}, ["--host", "127.0.0.2", "--workers", "1"]) as server:
        assert server.url.startswith("http://127.0.0.2:")
        assert server.first_link is None
        assert requests.get(f"{server.url}/api/v1/session/").status_code == 200
        assert requests.get(f"{server.url}/api/v1/session/", headers={"Host": "elsewhere.example"}).status_code == 400
        eventually(lambda: "spacy download en_core_web_sm" in server.output, "advice on the missing model")
        assert "Traceback" not in server.output


def test_listening_everywhere_allows_this_computers_names():
    names = host_names("0.0.0.0", "0.0.0.0")
    assert names[0] == "127.0.0.1"
    assert socket.gethostname() in names
    assert host_names("::1", "::1")[0] == "[::1]"
