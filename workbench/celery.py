"""The Celery application. Tasks are short and idempotent, so a lost one is simply delivered again."""

import os
from hashlib import sha256
from typing import Any

from celery import Celery
from django.conf import settings
from django.db import connection

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "workbench.settings")

app = Celery("lexwright", include=["workbench.runs.tasks", "workbench.exchange.tasks"])
app.config_from_object("django.conf:settings", namespace="CELERY")
app.conf.update(
    task_acks_late=True,
    task_reject_on_worker_lost=True,
    task_ignore_result=True,
    task_publish_retry_policy={"max_retries": 1},
    worker_prefetch_multiplier=1,
    worker_cancel_long_running_tasks_on_connection_loss=True,
    worker_lost_wait=1,
    worker_hijack_root_logger=False,
    broker_connection_retry_on_startup=True,
    broker_connection_max_retries=None,
)


def _queue_prefix() -> str:
    """Keeps installations that share one Redis from taking each other's tasks.

    PostgreSQL is asked who it is, because workers elsewhere have other homes, and may know it by another address.
    """
    identity = bytes(settings.LEXWRIGHT_HOME) + settings.SECRET_KEY.encode()
    if settings.CELERY_BROKER_URL and connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("SELECT system_identifier, current_database() FROM pg_control_system()")
            identity = repr(cursor.fetchone()).encode()
    return f"lexwright-{sha256(identity).hexdigest()[:16]}:"


def _transport() -> dict[str, Any]:
    options = {
        "global_keyprefix": _queue_prefix(),
        "visibility_timeout": 30,
        "unacked_restore_interval": 2,
        "unacked_restore_throttle": 1,
        "unacked_mutex_expire": 5,
        "socket_connect_timeout": 2,
        "socket_timeout": 10,
    }
    return {"broker_transport_options": options}


# Called when the configuration is first read, not on import.
app.add_defaults(_transport)
