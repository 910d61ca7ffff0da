"""The Celery workers' process: `python -m workbench.launcher.worker COUNT`."""

import os
import sys
import warnings

from celery.exceptions import SecurityWarning

from workbench.celery import app

if __name__ == "__main__":
    # Celery's warning to root is about pickled tasks, and only JSON is accepted.
    warnings.simplefilter("ignore", SecurityWarning)
    os.environ["CELERY_SKIP_CHECKS"] = "1"
    alone = ["--without-gossip", "--without-mingle", "--without-heartbeat"]
    app.start(["--quiet", "worker", f"--concurrency={sys.argv[1]}", "--loglevel=WARNING", *alone])
