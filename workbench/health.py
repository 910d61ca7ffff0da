"""Whether the parts that a server needs are answering."""

import socket
import time

from django.conf import settings
from django.db import DatabaseError, connection
from django.http import HttpRequest, JsonResponse
from django.views.decorators.http import require_safe
from kombu.exceptions import OperationalError
from redis import Redis, RedisError

from workbench.celery import app

_PATIENCE_SECONDS = 1
_REMEMBERED_SECONDS = 3
_away_until = 0.0


def broker_fault() -> str | None:
    """Why the broker does not answer, or None if it does."""
    global _away_until
    if not settings.CELERY_BROKER_URL:
        return "None is running."
    try:
        with Redis.from_url(
            settings.CELERY_BROKER_URL, socket_timeout=_PATIENCE_SECONDS, socket_connect_timeout=_PATIENCE_SECONDS
        ) as broker:
            broker.ping()
    except (RedisError, TypeError, ValueError) as error:  # The last two: an unknown option in the address.
        _away_until = time.monotonic() + _REMEMBERED_SECONDS
        return str(error)
    _away_until = 0
    return None


def broker_just_failed() -> bool:
    """Without asking it. The launcher asks every second."""
    return time.monotonic() < _away_until


def broker_answers() -> bool:
    return broker_fault() is None


def _database_answers() -> bool:
    try:
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1")
    except DatabaseError:
        return False
    return True


def worker_answers(pid: int | None = None) -> bool:
    """Any worker, or the one on this computer with that process id."""
    names = [f"{pid}@{socket.gethostname()}"] if pid else None
    try:
        return bool(app.control.ping(names, timeout=_PATIENCE_SECONDS, limit=1))
    except (OperationalError, RedisError, DatabaseError):
        return False


@require_safe
def healthz(_: HttpRequest) -> JsonResponse:
    broker = broker_answers()
    parts = {"database": _database_answers(), "broker": broker, "worker": broker and worker_answers()}
    return JsonResponse(parts, status=200 if all(parts.values()) else 503)
