"""The addresses given in environment variables. They may hold passwords, so no message repeats one."""

import os
from collections.abc import Collection
from typing import Any
from urllib.parse import SplitResult, parse_qs, urlsplit

import dj_database_url

from workbench.errors import Refusal

_ESCAPES = " In a password, write @ / # ? as %40 %2F %23 %3F."
_CONNECT_SECONDS = 10


def public_url() -> SplitResult | None:
    hint = "Write it like https://lexwright.example.org, with no path."
    url = _url("LEXWRIGHT_URL", ("http", "https"), hint)
    if url and (not url.hostname or url.path.strip("/") or url.query or url.username):
        raise _malformed("LEXWRIGHT_URL", hint)
    return url


def redis_url() -> str:
    hint = "Write it like redis://:PASSWORD@HOST:6379/0." + _ESCAPES
    url = _url("REDIS_URL", ("redis", "rediss"), hint)
    if url and not (url.hostname and (url.path.strip("/") or "0").isdecimal()):
        raise _malformed("REDIS_URL", hint)
    if url and url.scheme == "rediss" and "ssl_cert_reqs" not in parse_qs(url.query):
        # Unless it is told to, Celery does not check the server's certificate.
        url = url._replace(query=f"{url.query}&ssl_cert_reqs=required".removeprefix("&"))
    return url.geturl() if url else ""


def postgresql() -> dict[str, Any] | None:
    """The database of DATABASE_URL, as Django's settings describe one."""
    hint = "Write it like postgresql://USER:PASSWORD@HOST:5432/DATABASE." + _ESCAPES
    url = _url("DATABASE_URL", ("postgres", "postgresql"), hint)
    if url is None:
        return None
    if not url.path.strip("/"):
        raise _malformed("DATABASE_URL", hint)
    database: dict[str, Any] = dict(dj_database_url.parse(os.environ["DATABASE_URL"].strip()))
    database.setdefault("OPTIONS", {}).setdefault("connect_timeout", _CONNECT_SECONDS)
    return database


def _url(name: str, schemes: Collection[str], hint: str) -> SplitResult | None:
    text = os.environ.get(name, "").strip()
    if not text:
        return None
    try:
        url = urlsplit(text)
        # An unescaped password spills into the other parts, which drivers do repeat in their messages.
        is_sound = url.scheme in schemes and url.port != 0 and "@" not in url.path + url.query and not url.fragment
    except ValueError:
        is_sound = False
    if not is_sound:
        raise _malformed(name, hint)
    return url


def _malformed(name: str, hint: str) -> Refusal:
    return Refusal(f"{name} is not a valid address.", hint=hint)
