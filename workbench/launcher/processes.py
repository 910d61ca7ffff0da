"""Child processes that cannot outlive this one, however it ends."""

import os
import signal
import subprocess
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Self

# Reads until the pipe closes, which it does even if this process is killed. Then kills its own process group.
_GUARD = ("/bin/sh", "-c", "trap '' HUP INT TERM; read -r line; kill -s KILL 0")


class Guarded:
    """A command in a process group of its own, so that Ctrl-C reaches only its parent, which stops things in order."""

    def __init__(
        self, name: str, command: Sequence[str], variables: Mapping[str, str] | None = None, files: Sequence[int] = ()
    ) -> None:
        self.name = name
        self._command = command
        self._variables = variables or {}
        self._files = files

    def __enter__(self) -> Self:
        self._start()
        return self

    def __exit__(self, *_: object) -> None:
        # Asking first would only add seconds: what a worker or the broker loses is queued again from the database.
        self._kill()

    @property
    def is_running(self) -> bool:
        return self._process.poll() is None and self._guard.poll() is None

    @property
    def pid(self) -> int:
        return self._process.pid

    def restart(self) -> None:
        self._kill()
        self._start()

    def _start(self) -> None:
        self._guard = subprocess.Popen(_GUARD, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL, process_group=0)
        # Faults go to standard error. Standard output has only banners and farewells.
        self._process = subprocess.Popen(
            self._command,
            env={**os.environ, **self._variables},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            process_group=self._guard.pid,
            pass_fds=self._files,
        )

    def _kill(self) -> None:
        # The group may be empty already. macOS then answers that it is not permitted.
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(self._guard.pid, signal.SIGKILL)
        with self._guard:
            self._process.wait()
