"""The team's set-up as docs/deploying.md gives it."""

import re
import socket
from contextlib import suppress

import pytest
import requests
from requests.adapters import HTTPAdapter

from tests.real_parts.support import LEXICON, PASSWORD, ROOT, entry, self_signed, treebank
from tests.servers import Server, background, find_program, free_port, manage
from workbench import limits


def documented(pattern):
    return re.search(pattern, (ROOT / "docs" / "deploying.md").read_text("utf-8"), re.DOTALL)[1]


def nginx_command(folder, port, upstream):
    """The manual's configuration, moved to loopback and to a self-signed certificate."""
    self_signed(folder)
    site = documented(r"```nginx\n(.*?)```").replace("listen 443", f"listen 127.0.0.1:{port}")
    site = re.sub(r"/etc/ssl/\w+", str(folder), site).replace("http://127.0.0.1:8000", upstream)
    scratch = "".join(f"{kind}_temp_path {folder};" for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"))
    process = f"daemon off; master_process off; pid {folder}/nginx.pid; events {{}}"
    (folder / "nginx.conf").write_text(f"{process} http {{ access_log off; {scratch} {site} }}")
    return [find_program("nginx", "/usr/sbin"), "-e", "stderr", "-c", folder / "nginx.conf"]


class Visitor(requests.Session):
    """A browser at one of loopback's addresses."""

    def __init__(self, url, certificate, address):
        super().__init__()
        self.url, self.verify, self.trust_env = url, str(certificate), False
        self.adapters["https://"] = HTTPAdapter()
        self.adapters["https://"].init_poolmanager(1, 1, source_address=(address, 0))
        self.page = self.get(url)

    def send_to(self, path, **options):
        headers = {"Origin": self.url, "X-CSRFToken": self.cookies["lexwright_csrf"]}
        return self.post(f"{self.url}/api/v1/{path}", headers=headers | options.pop("headers", {}), **options)

    def sign_in(self, username, password, **options):
        return self.send_to("session/", json={"username": username, "password": password}, **options).status_code


@pytest.fixture(scope="module")
def visit(cast, tmp_path_factory):
    folder, port = tmp_path_factory.mktemp("proxy"), free_port()
    url = f"https://127.0.0.1:{port}"

    def listens():
        with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
            return True

    with (
        Server(cast.install(folder / "home"), {"LEXWRIGHT_URL": url}, ["--workers", "1"]) as server,
        background(nginx_command(folder, port, server.url), listens),
    ):
        assert requests.get(f"{server.url}/healthz", allow_redirects=False).status_code == 200
        assert requests.get(server.url, allow_redirects=False).status_code == 301
        yield lambda address="127.0.0.1": Visitor(url, folder / "lexwright.pem", address)


def test_a_user_signs_in_saves_and_uploads_through_the_proxy(visit):
    owner = visit()
    assert (owner.page.status_code, owner.page.history) == (200, [])
    assert "Strict-Transport-Security" in owner.page.headers
    assert owner.sign_in("owner", PASSWORD) == 200
    assert [cookie.secure for cookie in owner.cookies] == [True, True]
    assert owner.send_to(LEXICON + "items/", json={"text": entry("zorp", "א")}).status_code == 201
    # Over nginx's usual limit of a megabyte.
    assert owner.send_to("corpora/", files={"file": treebank(2000, "z" * 200)}).status_code == 201


def test_wrong_passwords_are_limited_by_the_visitors_own_address(visit):
    guesser = visit("127.0.0.2")
    for number in range(limits.FAILURES_PER_NAME_AND_ADDRESS):
        assert guesser.sign_in("reviewer", "wrong", headers={"X-Forwarded-For": f"127.0.1.{number}"}) == 401
    assert guesser.sign_in("reviewer", PASSWORD) == 429
    assert visit("127.0.0.3").sign_in("reviewer", PASSWORD) == 200


def test_the_documented_settings_pass_djangos_deployment_check(tmp_path, new_database):
    settings = dict(line.split("=") for line in documented(r"```sh\n(LEXWRIGHT_HOME=.*?)```").split())
    settings |= {"LEXWRIGHT_HOME": str(tmp_path), "DATABASE_URL": new_database()}
    assert "no issues (0 silenced)" in manage(tmp_path, "check", "--deploy", "--fail-level", "DEBUG", env=settings)
