"""A web server that grows with the team."""

import os
import socket
from contextlib import ExitStack
from urllib.parse import urlsplit

import psutil
import pytest

from tests.real_parts.support import LEXICON, WORKERS, Api, entry, paused, sql
from tests.servers import Server, eventually, is_alive
from workbench.launcher.sizing import ACCOUNTS_PER_PROCESS

WEB = "launcher.web_process"


@pytest.fixture(scope="module")
def server(cast, tmp_path_factory):
    with Server(cast.install(tmp_path_factory.mktemp("web")), args=["--workers", "1"]) as server:
        yield server


def test_browsers_that_keep_their_connections_open_shut_nobody_out(server, cast):
    address = urlsplit(server.url)
    with ExitStack() as browsers:
        for _ in range(220):
            browsers.enter_context(socket.create_connection((address.hostname, address.port)))
        assert Api(server, cast.tokens["owner"]).get("lexicons/")
        assert "connection limit" not in server.output


def test_a_connection_serves_one_request_so_that_any_process_may_take_the_next(server):
    address = urlsplit(server.url)
    with socket.create_connection((address.hostname, address.port), timeout=30) as browser:
        browser.sendall(f"GET /healthz HTTP/1.1\r\nHost: {address.netloc}\r\nConnection: keep-alive\r\n\r\n".encode())
        with browser.makefile("rb") as answer:
            head, _, body = answer.read().partition(b"\r\n\r\n")
    assert {b"Connection: close", b"Content-Length: %d" % len(body)} <= set(head.splitlines())


def test_runs_give_way_to_requests(server):
    parent = min(server.children(WORKERS), key=lambda each: len(each.parents()))
    (worker,) = parent.children()
    eventually(lambda: worker.nice() > parent.nice() or parent.nice() == 19, "the worker to lower its priority")


@pytest.mark.skipif(os.cpu_count() == 1, reason="One core gets one process.")
def test_a_larger_team_gets_another_process_which_is_restarted_and_ends_with_the_server(server, cast):
    owner = Api(server, cast.tokens["owner"])
    assert not server.children(WEB)
    for number in range(ACCOUNTS_PER_PROCESS - len(sql(server, "SELECT 1 FROM accounts_user"))):
        Api(server, cast.tokens["admin"]).post("users/", username=f"newcomer{number}", role="lexicographer")
    (first,) = eventually(lambda: server.children(WEB), "another web process")
    first.kill()
    (second,) = eventually(lambda: [each for each in server.children(WEB) if each != first], "its restart")
    with paused([psutil.Process(server.process.pid)]):
        owner.post(LEXICON + "items/", text=entry("zorp", "א"))
        assert owner.finished(owner.get(LEXICON + "runs/", kind="rerun")[0])["errors"] == 0
    with paused([second]):
        assert owner.get(LEXICON + "item/", key="zorp NOUN")["text"] == entry("zorp", "א")
    server.kill()
    assert not is_alive(second)
