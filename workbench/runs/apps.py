from typing import TYPE_CHECKING

from django.apps import AppConfig
from django.conf import settings

if TYPE_CHECKING:
    from workbench.lexicons.models import ChangeSet


class RunsConfig(AppConfig):
    name = "workbench.runs"

    def ready(self) -> None:
        from workbench.lexicons.store import committed

        committed.connect(_rerun)


def _rerun(change_set: "ChangeSet", **_: object) -> None:
    # A command that has no workers should not pay for importing Celery.
    if settings.CELERY_BROKER_URL:
        from workbench.runs.running import rerun_touched

        rerun_touched(change_set)
