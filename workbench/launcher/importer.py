"""One import's process, which a worker starts: `python -m workbench.launcher.importer JOB`."""

import os
import sys

import django

from workbench.launcher.garbage import collecting_only_the_young

if __name__ == "__main__":
    os.environ["DJANGO_SETTINGS_MODULE"] = "workbench.settings"
    django.setup()
    from workbench.exchange.working import work

    with collecting_only_the_young():
        work(sys.argv[1])
