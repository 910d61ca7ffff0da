"""Whether the parts that a server needs are answering."""

from django.conf import settings
from django.db import DatabaseError, connection
from django.http import HttpRequest, JsonResponse
from django.views.decorators.http import require_safe
from kombu.exceptions import OperationalError
from redis import Redis, RedisError

from workbench.celery import app

_PATIENCE_SECONDS = 1


def broker_fault() -> str | None:
    """Why the broker does not answer, or None if it does."""
    if not settings.CELERY_BROKER_URL:
        return "None is running."
    try:
        with Redis.from_url(
            settings.CELERY_BROKER_URL, socket_timeout=_PATIENCE_SECONDS, socket_connect_timeout=_PATIENCE_SECONDS
        ) as broker:
            broker.ping()
    except (RedisError, TypeError, ValueError) as error:  # The last two: an unknown option in the address.
        return str(error)
    return None


def broker_answers() -> bool:
    return broker_fault() is None


def _database_answers() -> bool:
    try:
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1")
    except DatabaseError:
        return False
    return True


def worker_answers() -> bool:
    try:
        return bool(app.control.ping(timeout=_PATIENCE_SECONDS, limit=1))
    except (OperationalError, RedisError):
        return False


@require_safe
def healthz(_: HttpRequest) -> JsonResponse:
    broker = broker_answers()
    parts = {"database": _database_answers(), "broker": broker, "worker": broker and worker_answers()}
    return JsonResponse(parts, status=200 if all(parts.values()) else 503)
