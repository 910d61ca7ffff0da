"""The `lexwright` command. Commands import Django's models only once they run, after `open_home`."""

import io
import os
import sys

import click

from translator.errors import SourceError
from workbench.cli.backups import backup, restore
from workbench.cli.files import export, import_
from workbench.cli.learn import learn
from workbench.cli.links import links
from workbench.cli.parse import parse
from workbench.cli.prune import prune
from workbench.cli.regress import regress
from workbench.cli.select import select
from workbench.cli.serve import serve, worker
from workbench.cli.translate import translate
from workbench.cli.users import adduser, invite

_BAD_INPUT = 2


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> object:
        from django.db import DatabaseError

        try:
            return super().invoke(ctx)
        except SourceError as error:
            click.echo(f"lexwright: {error}", err=True)
        except BrokenPipeError:
            # The reader has had enough, as `head` does. Python would complain again when it flushes at exit.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            ctx.exit(0)
        except OSError as error:
            click.echo(
                f"lexwright: {f'{error.filename}: ' if error.filename else ''}{error.strerror or error}", err=True
            )
        except DatabaseError as error:
            cause = str(error).partition("\n")[0]
            click.echo(f"lexwright: The database cannot be used: {cause}", err=True)
        raise click.exceptions.Exit(_BAD_INPUT)


@click.group(
    cls=_Commands,
    commands=[
        serve,
        worker,
        select,
        translate,
        links,
        parse,
        import_,
        export,
        regress,
        learn,
        adduser,
        invite,
        prune,
        backup,
        restore,
    ],
)
@click.version_option(package_name="lexwright")
def main() -> None:
    """A workbench for lexicographers of rule-based translation. Data lives in LEXWRIGHT_HOME."""
    # The shell may have it set for another Django project.
    os.environ["DJANGO_SETTINGS_MODULE"] = "workbench.settings"
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
