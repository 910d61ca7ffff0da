"""`lexwright backup` and `lexwright restore`."""

from pathlib import Path

import click

from workbench import home
from workbench.cli import common
from workbench.errors import Conflict, Refusal

_FILES_OF_A_HOME = ("lexwright.sqlite3", "lexwright.sqlite3-wal", "lexwright.sqlite3-shm", "secret-key")


@click.command()
@click.argument("file", type=click.Path(dir_okay=False, readable=False, path_type=Path))
def backup(file: Path) -> None:
    """Write everything, history included, to one file. Safe while serving."""
    path = file.resolve()
    if str(file) == "-" or (file.exists() and not file.is_file()):
        raise Refusal(f"{file} is not an ordinary file.", hint="Name a file to write.")
    if path.parent == home.folder() and path.name in _FILES_OF_A_HOME:
        raise Refusal(f"{file} is one of Lexwright's own files.", hint="Choose another name.")
    common.load_django()
    from workbench.backups.dumping import dump
    from workbench.backups.schema import applied_migrations

    # A database in use is not migrated first: a backup before an upgrade should hold it as it was.
    if not applied_migrations():
        common.open_home()
    try:
        dump(path)
    except OSError as error:
        raise Refusal(f"{file} cannot be written: {error.strerror}.") from None
    click.echo(f"Backed up to {file} ({path.stat().st_size:,} bytes).", err=True)


@click.command()
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--replace", is_flag=True, help="Replace the work that is here. A backup of it is kept.")
def restore(file: Path, replace: bool) -> None:
    """Bring back everything in a backup, on SQLite or PostgreSQL."""
    if not file.is_file():
        raise Refusal(f"{file} is not an ordinary file.", hint="Save the backup to a file first.")
    common.load_django()
    from workbench.backups.dumping import dump_before
    from workbench.backups.loading import load, up_to_date
    from workbench.installation import holds_work

    with home.reserved("Stop it before restoring."), common.reading(str(file)), up_to_date(file) as current:
        common.open_home()
        has_work = holds_work()
        if has_work and not replace:
            hint = "Add --replace, which keeps a backup of that work, or restore into another home and database."
            raise Conflict("Restoring it would replace the users and work that are here.", hint=hint)
        kept = dump_before("restore") if has_work else None
        try:
            load(current)
        except Refusal:
            if kept:
                kept.unlink()
            raise
        if kept:
            click.echo(f"What was here is kept as {kept}", err=True)
        common.open_home()
    click.echo(f"Restored {file}.", err=True)
