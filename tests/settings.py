"""The workbench's own settings, in a home that lasts as long as the tests.

LEXWRIGHT_TEST_DATABASE_URL moves the tests that use Django's client from SQLite to that PostgreSQL server.
"""

import atexit
import os
import shutil
import tempfile

for name in ("DATABASE_URL", "REDIS_URL", "LEXWRIGHT_URL", "LEXWRIGHT_HOSTS", "LEXWRIGHT_MODEL"):
    os.environ.pop(name, None)
os.environ["DATABASE_URL"] = os.environ.get("LEXWRIGHT_TEST_DATABASE_URL", "")
os.environ["LEXWRIGHT_HOME"] = tempfile.mkdtemp(prefix="lexwright-tests-")
atexit.register(shutil.rmtree, os.environ["LEXWRIGHT_HOME"], ignore_errors=True)
# Playwright runs an event loop in the thread that also queries the database.
os.environ["DJANGO_ALLOW_ASYNC_UNSAFE"] = "1"

from workbench.settings import *  # noqa: E402, F403

# Processes that the tests start have databases of their own.
del os.environ["DATABASE_URL"]
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
