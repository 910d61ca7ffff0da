"""The folder that holds an installation's data."""

import os
import secrets
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from platformdirs import user_data_path

from workbench.errors import Conflict, Refusal


def folder() -> Path:
    """Made on first use, for its owner alone: it holds private addenda."""
    named = os.environ.get("LEXWRIGHT_HOME")
    home = Path(named).expanduser().resolve() if named else user_data_path("lexwright")
    with suppress(OSError):
        home.mkdir(mode=0o700, parents=True, exist_ok=True)
    if not (os.access(home, os.R_OK | os.W_OK | os.X_OK) and home.is_dir()):
        raise Refusal(f"The data folder {home} cannot be written to.", hint="Set LEXWRIGHT_HOME to a folder of yours.")
    return home


@contextmanager
def reserved(hint: str) -> Iterator[None]:
    """Held while serving or restoring. The system lets go of it when the process ends."""
    from filelock import FileLock, Timeout

    lock = FileLock(folder() / "serve.lock", blocking=False)
    try:
        lock.acquire()
    except Timeout:
        raise Conflict(f"Lexwright is already running on {folder()}.", hint=hint) from None
    try:
        yield
    finally:
        lock.release()


def secret_key() -> str:
    path = folder() / "secret-key"
    if not path.exists():
        # Linked into place, so that processes starting together all read one whole key.
        with tempfile.NamedTemporaryFile("w", dir=path.parent) as new, suppress(FileExistsError):
            new.write(secrets.token_urlsafe(50))
            new.flush()
            os.link(new.name, path)
    return path.read_text().strip()
