"""How many processes answer requests. One uses a single core, and each holds its own parser and grammars."""

import os

from workbench.accounts.models import User

ACCOUNTS_PER_PROCESS = 25
# Each has eight database connections, and PostgreSQL usually allows a hundred.
_MOST_PROCESSES = 6


def web_processes_needed() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    accounts = User.objects.filter(is_active=True).count()
    return min(1 + accounts // ACCOUNTS_PER_PROCESS, cores, _MOST_PROCESSES)
