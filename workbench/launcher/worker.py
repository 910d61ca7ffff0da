"""The Celery workers' process: `python -m workbench.launcher.worker COUNT`."""

import os
import sys
import warnings
from importlib import import_module

import django
from celery.exceptions import SecurityWarning
from celery.signals import worker_process_init
from django.db import connection

from workbench.celery import app
from workbench.launcher.garbage import spare_what_is_loaded

# The web server's requests go first. On an idle computer it makes no difference.
_NICENESS = 10


@worker_process_init.connect
def _give_way(**_: object) -> None:
    os.nice(_NICENESS)


if __name__ == "__main__":
    # Celery's warning to root is about pickled tasks, and only JSON is accepted.
    warnings.simplefilter("ignore", SecurityWarning)
    os.environ["CELERY_SKIP_CHECKS"] = "1"
    django.setup()
    import_module("workbench.runs.tasks")
    # Reading the configuration may open the database, which the children must not inherit.
    app.conf.get("broker_transport_options")
    connection.close()
    spare_what_is_loaded()
    alone = ["--without-gossip", "--without-mingle", "--without-heartbeat"]
    size = [f"--concurrency={sys.argv[1]}", f"--hostname={os.getpid()}@%h"]
    app.start(["--quiet", "worker", *size, "--loglevel=WARNING", *alone])
