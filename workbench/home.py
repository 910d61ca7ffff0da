"""The folder that holds an installation's data."""

import os
import secrets
import tempfile
from contextlib import suppress
from pathlib import Path

from platformdirs import user_data_path


def folder() -> Path:
    """Made on first use, for its owner alone: it holds private addenda."""
    named = os.environ.get("LEXWRIGHT_HOME")
    home = Path(named).expanduser().resolve() if named else user_data_path("lexwright")
    home.mkdir(mode=0o700, parents=True, exist_ok=True)
    return home


def secret_key() -> str:
    path = folder() / "secret-key"
    if not path.exists():
        # Linked into place, so that processes starting together all read one whole key.
        with tempfile.NamedTemporaryFile("w", dir=path.parent) as new, suppress(FileExistsError):
            new.write(secrets.token_urlsafe(50))
            new.flush()
            os.link(new.name, path)
    return path.read_text().strip()
