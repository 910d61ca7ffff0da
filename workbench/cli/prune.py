"""`lexwright prune`."""

from datetime import timedelta

import click

from translator.text import counted
from workbench.cli import common


@click.command()
@click.option("--days", required=True, type=click.IntRange(0, 36_500), metavar="N", help="Keep newer runs whole.")
def prune(days: int) -> None:
    """Delete the sentences of everyone's runs that are older than N days. Totals stay. Safe while serving.

    Also deletes what abandoned imports have left.
    """
    common.open_home()
    from django.utils import timezone

    from workbench.exchange.jobs import sweep
    from workbench.runs import running
    from workbench.runs.models import Run

    sweep()
    pruned = running.prune(Run.objects.all(), timezone.now() - timedelta(days=days))
    click.echo(f"Pruned {counted(pruned, 'run')}.", err=True)
