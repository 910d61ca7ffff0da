"""`lexwright serve` and `lexwright worker`."""

import os
import signal
from collections.abc import Iterator
from contextlib import contextmanager, suppress

import click

from translator.text import counted
from workbench import home
from workbench.cli import common
from workbench.errors import Conflict, Refusal

_STOP_SIGNALS = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)
# Celery prefers these to its settings, and they may be set for another project.
_CELERY_OVERRIDES = ("BROKER_URL", "BROKER_READ_URL", "BROKER_WRITE_URL", "RESULT_BACKEND", "LOADER", "CONFIG_MODULE")
_workers_option = click.option(
    "--workers", default=2, type=click.IntRange(1, 64), show_default=True, metavar="N", help="Processes for runs."
)


@click.command()
@click.option(
    "--host", default="127.0.0.1", type=common.Text(), show_default=True, metavar="H", help="Where to listen."
)
@click.option("--port", default=8000, type=click.IntRange(0, 65535), show_default=True, metavar="P", help="0: any.")
@_workers_option
@click.option(
    "--web", type=click.IntRange(1, 64), metavar="N", help="Processes for requests. Default: by the size of the team."
)
def serve(host: str, port: int, workers: int, web: int | None) -> None:
    """Start the web server, the workers and, unless REDIS_URL is set, the broker. Ctrl-C stops them."""
    with _until_stopped(), home.reserved("Stop it, or set LEXWRIGHT_HOME to another folder."):
        _serve(host, port, workers, web)


@click.command()
@_workers_option
def worker(workers: int) -> None:
    """Start more workers for a server that uses PostgreSQL and Redis, on any computer. Ctrl-C stops them."""
    if missing := [name for name in ("DATABASE_URL", "REDIS_URL") if not os.environ.get(name, "").strip()]:
        hint = "Give it the server's PostgreSQL and Redis. Without those, use `lexwright serve --workers N`."
        raise Refusal(f"A worker of its own needs {' and '.join(missing)}.", hint=hint)
    with _until_stopped():
        _work(workers)


@contextmanager
def _until_stopped() -> Iterator[None]:
    for name in _CELERY_OVERRIDES:
        os.environ.pop(f"CELERY_{name}", None)
    for number in _STOP_SIGNALS:
        is_under_nohup = number == signal.SIGHUP and signal.getsignal(number) == signal.SIG_IGN
        if not is_under_nohup:
            signal.signal(number, signal.default_int_handler)
    with suppress(KeyboardInterrupt):
        yield
    # Another Ctrl-C while Python winds up would print a traceback.
    for number in _STOP_SIGNALS:
        signal.signal(number, signal.SIG_IGN)
    _tell("Stopped.")


def _serve(host: str, port: int, workers: int, web: int | None) -> None:
    from workbench.launcher.broker import EmbeddedBroker
    from workbench.launcher.listening import host_names, listen

    listener = listen(host, port)
    address, port = listener.getsockname()[:2]
    names = host_names(host, address)
    embedded = None if os.environ.get("REDIS_URL") else EmbeddedBroker(home.folder())
    # The settings, here and in the workers, are read from the environment.
    os.environ["LEXWRIGHT_HOSTS"] = ",".join([os.environ.get("LEXWRIGHT_HOSTS", ""), *names])
    if embedded:
        os.environ["REDIS_URL"] = embedded.url
    common.load_django()
    from workbench.launcher import serving
    from workbench.launcher.warming import warm_up_in_background

    if not embedded:
        serving.check_own_broker("Start it, correct REDIS_URL, or unset it to use the embedded broker.")
    common.open_home()
    with serving.running(listener, embedded, workers, web, _tell) as parts:
        _announce(f"http://{names[0]}:{port}")
        warm_up_in_background(_tell)
        parts.watch()


def _work(workers: int) -> None:
    common.load_django()
    from workbench.installation import is_prepared
    from workbench.launcher import serving

    # Migrating is the server's job: from here it would change the tables under a server that is running.
    if not is_prepared():
        hint = "Install the server's release here, and start `lexwright serve` on that database first."
        raise Conflict("The database of DATABASE_URL has not been set up by this release of Lexwright.", hint=hint)
    serving.check_own_broker("Start it, or correct REDIS_URL.")
    with serving.working(workers, _tell) as parts:
        click.echo(f"{counted(workers, 'worker')} ready for runs. Press Ctrl-C to stop.")
        parts.watch()


def _announce(own_url: str) -> None:
    from django.conf import settings
    from django.db import connection

    from workbench.accounts import tokens
    from workbench.accounts.users import has_admin

    public = settings.LEXWRIGHT_URL
    lines = [f"Lexwright is at {own_url}/" + (f" for {public}/" if public else "")]
    if not has_admin():
        lines.append(f"Make the first account with this one-time link: {public or own_url}{tokens.invite(None)}")
    lines.append(f"Data is in {settings.LEXWRIGHT_HOME}. Press Ctrl-C to stop.")
    connection.close()
    click.echo("\n".join(lines))


def _tell(message: str) -> None:
    # The terminal may have been closed.
    with suppress(OSError):
        click.echo(message, err=True)
