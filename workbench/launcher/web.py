"""The web server, in threads of the launcher's own process."""

import os
import socket
from collections.abc import Iterator
from contextlib import contextmanager
from threading import Thread
from typing import Any

from django.conf import settings
from waitress.server import create_server

from workbench import limits
from workbench.wsgi import application

_THREADS = 8
_CONNECTIONS = 200
# Room for a form's envelope, so that a file just over the limit gets the API's own message.
_BODY_BYTES = limits.UPLOAD_BYTES + 1024 * 1024


@contextmanager
def web_server(listener: socket.socket) -> Iterator[Thread]:
    server = create_server(
        application,
        sockets=[listener],
        threads=_THREADS,
        connection_limit=_CONNECTIONS,
        max_request_body_size=_BODY_BYTES,
        asyncore_use_poll=True,
        ident="Lexwright",
        **_proxy_options(listener),
    )
    thread = Thread(target=server.run, name="web", daemon=True)
    thread.start()
    try:
        yield thread
    finally:
        # Lets the requests in hand finish.
        server.task_dispatcher.shutdown()


def _proxy_options(listener: socket.socket) -> dict[str, Any]:
    """Without a proxy, X-Forwarded headers are dropped: anyone could write them."""
    proxy = os.environ.get("LEXWRIGHT_PROXY")
    if not (proxy or settings.LEXWRIGHT_URL.startswith("https:")):
        return {}
    return {
        "trusted_proxy": proxy or ("::1" if listener.family == socket.AF_INET6 else "127.0.0.1"),
        "trusted_proxy_headers": {"x-forwarded-for", "x-forwarded-proto"},
    }
