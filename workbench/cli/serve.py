"""`lexwright serve`."""

import os
import signal
from contextlib import suppress

import click

from workbench import home
from workbench.cli import common

_STOP_SIGNALS = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)
# Celery prefers these to its settings, and they may be set for another project.
_CELERY_OVERRIDES = ("BROKER_URL", "BROKER_READ_URL", "BROKER_WRITE_URL", "RESULT_BACKEND", "LOADER", "CONFIG_MODULE")


@click.command()
@click.option(
    "--host", default="127.0.0.1", type=common.Text(), show_default=True, metavar="H", help="Where to listen."
)
@click.option("--port", default=8000, type=click.IntRange(0, 65535), show_default=True, metavar="P", help="0: any.")
@click.option(
    "--workers",
    default=2,
    type=click.IntRange(1, 64),
    show_default=True,
    metavar="N",
    help="Processes for runs.",
)
def serve(host: str, port: int, workers: int) -> None:
    """Start the web server, the workers and, unless REDIS_URL is set, the broker. Ctrl-C stops them."""
    for number in _STOP_SIGNALS:
        is_under_nohup = number == signal.SIGHUP and signal.getsignal(number) == signal.SIG_IGN
        if not is_under_nohup:
            signal.signal(number, signal.default_int_handler)
    with suppress(KeyboardInterrupt), home.reserved("Stop it, or set LEXWRIGHT_HOME to another folder."):
        _serve(host, port, workers)
    # Another Ctrl-C while Python winds up would print a traceback.
    for number in _STOP_SIGNALS:
        signal.signal(number, signal.SIG_IGN)
    _tell("Stopped.")


def _serve(host: str, port: int, workers: int) -> None:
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
    for name in _CELERY_OVERRIDES:
        os.environ.pop(f"CELERY_{name}", None)
    common.load_django()
    from workbench.launcher import serving
    from workbench.launcher.warming import warm_up

    if not embedded:
        serving.check_own_broker()
    common.open_home()
    with serving.running(listener, embedded, workers, _tell) as parts:
        _announce(f"http://{names[0]}:{port}")
        warm_up(_tell)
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
