"""What the commands share: opening the home, and the options that name a stack."""

import atexit
import gc
import os
import sys
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import IO, TYPE_CHECKING, TypeVar

import click

from translator.errors import SourceError, quoted
from translator.text import one_line
from workbench.errors import NotFound, Refusal

if TYPE_CHECKING:
    from translator.lexicon import Lexicon
    from workbench.accounts.models import User
    from workbench.lexicons.stack import Stack

_RIGHT_TO_LEFT = frozenset({"R", "AL"})
_LEFT_TO_RIGHT_MARK = "\u200e"

Each = TypeVar("Each")
Command = TypeVar("Command", bound=Callable[..., None])


class Text(click.ParamType[str]):
    """A shell passes any bytes; only text may go further."""

    name = "text"

    def convert(self, value: str, param: click.Parameter | None, ctx: click.Context | None) -> str:
        try:
            value.encode()
        except UnicodeEncodeError:
            self.fail("it is not UTF-8 text.", param, ctx)
        return one_line(value)


# Not click.File, whose complaint about a missing file comes with a page of usage.
file_type = click.Path(readable=False, allow_dash=True)
lexicon_option = click.option("--lexicon", required=True, type=Text(), metavar="L", help="Such as en-he.")
addenda_option = click.option(
    "--addendum", "addenda", multiple=True, type=Text(), metavar="USER/NAME", help="Look here first. May be repeated."
)
at_option = click.option("--at", type=Text(), metavar="VERSION", help="A version or release of the lexicon.")
areas_option = click.option(
    "--area", "areas", multiple=True, type=Text(), metavar="NAME", help="The subject area. May be repeated."
)
encoding_option = click.option(
    "--encoding", type=Text(), metavar="E", help="Such as windows-1255. Needed unless the file is Unicode."
)


def suite_option(meaning: str) -> Callable[[Command], Command]:
    return click.option("--suite", type=Text(), default="", metavar="NAME", help=meaning)


def load_django() -> None:
    import django

    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "workbench.settings")
    django.setup()
    atexit.unregister(_leave)
    atexit.register(_leave)


def _leave() -> None:
    """Python's last collection would take a quarter of a short command's time, to free what is about to go anyway."""
    from django.db import connections

    # Only closing the database folds SQLite's log back into its file.
    connections.close_all()
    gc.freeze()


def open_home() -> None:
    load_django()
    from workbench.installation import prepare

    if backup := prepare():
        click.echo(f"Upgraded the database. The old one is kept as {backup}", err=True)


def owner_and_name(label: str) -> tuple["User", str]:
    from workbench.accounts.users import lookup_user

    username, slash, name = label.partition("/")
    if not (username and slash and name):
        raise Refusal(f"{quoted(label)} does not name an addendum.", hint="Write it as USER/NAME.")
    owner = lookup_user(username)
    if owner is None:
        raise NotFound(f"There is no user named {quoted(username)}.", hint="Add one with `lexwright adduser`.")
    return owner, name


def open_stack(lexicon_name: str, labels: Sequence[str], at: str | None) -> "Stack":
    """Whoever can run the command can read the database, so every addendum is within reach."""
    from workbench.lexicons.catalogue import find_lexicon
    from workbench.lexicons.stack import Stack

    lexicon = find_lexicon(lexicon_name)
    addenda = []
    for label in labels:
        owner, name = owner_and_name(label)
        addendum = owner.addenda.filter(lexicon=lexicon, name=name).first()
        if addendum is None:
            raise NotFound(f"{lexicon.name} has no addendum {quoted(label, 130)}.")
        addenda.append(addendum)
    return Stack.of(lexicon, list(dict.fromkeys(addenda)), at)


def rules_in_area(stack: "Stack", areas: Sequence[str]) -> "Lexicon":
    """Areas that are given take the place of the stack's own."""
    from translator.items.notation import parse_item
    from translator.rules.attributes import SUBJECT_AREA
    from translator.rules.tokens import string_literal

    text = f"List {SUBJECT_AREA} {' '.join(map(string_literal, areas))}\nFinish"
    return stack.for_rules([parse_item(text)] if areas else [])


def file_name(path: str) -> str:
    return "standard input" if path == "-" else click.format_filename(path)


@contextmanager
def reading(path: str) -> Iterator[IO[bytes]]:
    """Opens a file, or standard input for -, and puts its name in an error about its content."""
    if path == "-" and sys.stdin is None:
        raise Refusal("Standard input is closed.")
    try:
        with click.open_file(path, "rb") as file:
            yield file
    except SourceError as error:
        error.file = error.file or file_name(path)
        raise


def isolated(text: str) -> str:
    """A terminal would otherwise pull a following number or bracket into a right-to-left word."""
    is_right_to_left = not _RIGHT_TO_LEFT.isdisjoint(map(unicodedata.bidirectional, text))
    return text + _LEFT_TO_RIGHT_MARK * is_right_to_left


def with_progress(things: Iterable[Each], unit: str, hidden: bool = False) -> Iterable[Each]:
    """Counts on standard error, if that is a terminal and the work takes a while."""
    if hidden or not sys.stderr.isatty():
        return things
    from tqdm import tqdm

    return tqdm(things, unit=f" {unit}", delay=1, leave=False)


def write_result(text: str) -> None:
    """A line of standard output that does not run into a progress bar.

    If the reader has gone, as `head` does, the command goes on: its exit code is a result too.
    """
    from tqdm import tqdm

    try:
        tqdm.write(text, sys.stdout)
        sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
