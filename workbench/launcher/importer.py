"""One job's process, which a worker starts: `python -m workbench.launcher.importer JOB`."""

import os
import sys

import django

from workbench.launcher.garbage import collecting_only_the_young


def work_on(job_id: str) -> None:
    from workbench.corrections.jobs import learn_from_upload
    from workbench.exchange.working import work

    work(job_id, learn=learn_from_upload)


if __name__ == "__main__":
    os.environ["DJANGO_SETTINGS_MODULE"] = "workbench.settings"
    django.setup()
    with collecting_only_the_young():
        work_on(sys.argv[1])
