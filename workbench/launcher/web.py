"""The web server, in threads of this process."""

import os
import resource
import socket
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from threading import Thread
from typing import Any, cast

from django.conf import settings
from waitress.channel import HTTPChannel
from waitress.server import BaseWSGIServer, create_server
from waitress.task import WSGITask

from workbench import limits
from workbench.launcher.garbage import collect_in_short_pauses
from workbench.wsgi import application

_THREADS = 8
# A browser may open six in advance. At the limit, a newcomer waits minutes for an idle one to be closed.
_CONNECTIONS = 1_000
_FILES_PER_CONNECTION = 3
# A thread gives up Python's lock at every query, and waits this long to get it back from one that computes.
_SWITCH_SECONDS = 0.0005
# Room for a form's envelope, so that a file just over the limit gets the API's own message.
_BODY_BYTES = limits.UPLOAD_BYTES + 1024 * 1024


class _LastAnswer(WSGITask):
    def build_response_header(self) -> bytes:
        self.set_close_on_finish()
        return super().build_response_header()


class _OneRequest(HTTPChannel):
    """A new connection goes to the process that is free first. A kept one would wait in its own, however busy."""

    task_class = _LastAnswer


@contextmanager
def web_server(listener: socket.socket) -> Iterator[Thread]:
    sys.setswitchinterval(_SWITCH_SECONDS)
    collect_in_short_pauses()
    server = create_server(
        application,
        sockets=[listener],
        threads=_THREADS,
        connection_limit=_room_for_connections(),
        max_request_body_size=_BODY_BYTES,
        asyncore_use_poll=True,
        ident="Lexwright",
        **_proxy_options(listener),
    )
    cast(BaseWSGIServer, server).channel_class = _OneRequest
    thread = Thread(target=server.run, name="web", daemon=True)
    thread.start()
    try:
        yield thread
    finally:
        # Lets the requests in hand finish.
        server.task_dispatcher.shutdown()


def _room_for_connections() -> int:
    """A process usually starts with room for 1,024 open files, or 256 on macOS, and may ask for more."""
    allowed, most = resource.getrlimit(resource.RLIMIT_NOFILE)
    wanted = _CONNECTIONS * _FILES_PER_CONNECTION
    if 0 <= allowed < wanted:
        with suppress(OSError, ValueError):
            resource.setrlimit(resource.RLIMIT_NOFILE, (min(wanted, most) if most >= 0 else wanted, most))
        return resource.getrlimit(resource.RLIMIT_NOFILE)[0] // _FILES_PER_CONNECTION
    return _CONNECTIONS


def _proxy_options(listener: socket.socket) -> dict[str, Any]:
    """Without a proxy, X-Forwarded headers are dropped: anyone could write them."""
    proxy = os.environ.get("LEXWRIGHT_PROXY")
    if not (proxy or settings.LEXWRIGHT_URL.startswith("https:")):
        return {}
    return {
        "trusted_proxy": proxy or ("::1" if listener.family == socket.AF_INET6 else "127.0.0.1"),
        "trusted_proxy_headers": {"x-forwarded-for", "x-forwarded-proto"},
    }
