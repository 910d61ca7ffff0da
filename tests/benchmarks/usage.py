"""Runs a command, and writes what it used to a file: usage.py FILE COMMAND...

A process starts with its parent's peak of memory, so the parent has to be as small as this one.
"""

import os
import sys
import time

if __name__ == "__main__":
    started = time.perf_counter()
    _, status, usage = os.wait4(os.posix_spawnp(sys.argv[2], sys.argv[2:], os.environ), 0)
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    with open(sys.argv[1], "w") as file:  # noqa: PTH123
        print(time.perf_counter() - started, usage.ru_utime + usage.ru_stime, megabytes, file=file)
    sys.exit(status != 0)
