"""One real server and one Chromium for all browser tests. Each test works in a lexicon of its own."""

import os
import shutil
from collections import defaultdict
from functools import cache
from itertools import count
from pathlib import Path

import pytest
import requests
from playwright.sync_api import expect, sync_playwright

from tests.browser.pages import PASSWORD, Tab
from tests.servers import Server, find_program, manage

CAST = {"owner": "lexicographer", "teammate": "lexicographer", "reviewer": "reviewer", "admin": "admin"}
ENTRIES = """
Start avoid VERB
  person: If (Call OBJECT (ANIMATE)) Then < Put (TARGET "התחמק") (FRAME "מ"); End; >;
  @ Example: She avoids her old father.
  other: Put (TARGET "נמנע") (FRAME "מ");
  @ Example: He avoids fatty food.
Finish

Start father NOUN
  default: Put (TARGET "אב");
Finish

Start book NOUN
  default: Put (TARGET "סֵפֶר");
Finish
"""
# Hashing a password is slow by design, so all share one hash.
_MAKE_CAST = f"""
from django.contrib.auth.hashers import make_password
from workbench.accounts.models import User
from workbench.corpora.models import Corpus

# Its sentences would show in every preview. test_tutorial.py has it.
Corpus.objects.get().delete()
password = make_password({PASSWORD!r})
for name, role in {CAST!r}.items():
    User.objects.create(username=name, role=role, password=password)
"""
_lexicon_numbers = count(1)


@pytest.fixture(scope="package")
def browser():
    # The headless shell is the same engine, and starts a tab much sooner.
    chosen = os.environ.get("LEXWRIGHT_TEST_CHROMIUM") or shutil.which("chromium-headless-shell")
    executable = chosen or find_program("chromium")
    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=executable)


@pytest.fixture(scope="package")
def server(prepared, tmp_path_factory):
    home = prepared(tmp_path_factory.mktemp("home"))
    manage(home, "shell", "--no-imports", "--command", _MAKE_CAST)
    # Each worker would load the parser for itself.
    with Server(home, args=["--workers", "1"]) as running:
        yield running


@pytest.fixture(scope="package")
def session_of(server):
    """Each user signs in once: checking a password is slow by design."""

    @cache
    def signed_in_session(username):
        session = requests.Session()
        session.post(f"{server.url}/api/v1/session/", json={"username": username, "password": PASSWORD})
        session.headers["X-CSRFToken"] = session.cookies["lexwright_csrf"]
        return session

    return signed_in_session


@pytest.fixture
def lexicon(server, session_of):
    name, admin = f"test-{next(_lexicon_numbers)}", session_of("admin")
    lexicons = f"{server.url}/api/v1/lexicons/"
    admin.post(lexicons, json={"name": name, "source": "en", "target": "he"}).raise_for_status()
    admin.post(f"{lexicons}{name}/import/", files={"file": ("entries.lex", ENTRIES)}).raise_for_status()
    return name


@pytest.fixture(scope="package")
def idle_pages(browser):
    """By server. A used browser has the scripts compiled, and shows its first page in a third of a new one's time."""
    return defaultdict(list)


def _emptied(page):
    page.context.set_offline(False)
    page.context.clear_cookies()
    page.emulate_media(color_scheme="light")
    page.goto("/static/icon.svg")
    page.evaluate("localStorage.clear(), sessionStorage.clear()")
    return page


@pytest.fixture
def new_tab(browser, idle_pages):
    """Opens a browser of its own on a server. A script error, or a request to another site, fails the test."""
    tabs = []

    def open_tab(url, lexicon=""):
        if idle_pages[url]:
            page = _emptied(idle_pages[url].pop())
        else:
            page = browser.new_context(base_url=url, viewport={"width": 1280, "height": 800}).new_page()
        folder = os.environ.get("LEXWRIGHT_TEST_SCREENSHOTS")
        tabs.append(Tab(page, url, lexicon, Path(folder) if folder else None))
        return tabs[-1]

    yield open_tab
    for tab in tabs:
        tab.leave()
        idle_pages[tab.url].append(tab.page)
    assert [fault for tab in tabs for fault in tab.faults] == []


@pytest.fixture
def signed_in(server, lexicon, new_tab, session_of):
    def sign_in(username):
        tab = new_tab(server.url, lexicon)
        cookies = session_of(username).cookies.items()
        tab.page.context.add_cookies([{"name": name, "value": value, "url": server.url} for name, value in cookies])
        return tab

    return sign_in
