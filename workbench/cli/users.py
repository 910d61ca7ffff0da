"""`lexwright adduser` and `lexwright invite`."""

import sys

import click

from workbench.cli import common
from workbench.errors import Refusal

_ROLES = ("lexicographer", "reviewer", "admin")
_USUAL_ADDRESS = "http://127.0.0.1:8000"


@click.command()
@click.argument("name", type=common.Text())
@click.option("--role", type=click.Choice(_ROLES), default=_ROLES[0], show_default=True)
@click.option("--password-stdin", is_flag=True, help="Read the password from the first line of standard input.")
def adduser(name: str, role: str, password_stdin: bool) -> None:
    """Add a user.

    In a terminal, asks for the password. In a script without --password-stdin, prints a one-time link instead.
    """
    common.open_home()
    from workbench.accounts.users import create_user

    password = None
    if password_stdin:
        try:
            password = sys.stdin.buffer.readline(4096).decode("utf-8-sig").rstrip("\r\n")
        except UnicodeDecodeError:
            raise Refusal("The password is not UTF-8 text.") from None
    elif sys.stdin.isatty():
        password = click.prompt("Password", hide_input=True, confirmation_prompt=True, err=True)
    user = create_user(name, role, password)
    click.echo(f"Added {user.username} as {role}.", err=True)
    if password is None:
        _print_link(user.username)


@click.command()
@click.argument("name", type=common.Text())
def invite(name: str) -> None:
    """Print a one-time link with which a user chooses a new password."""
    common.open_home()
    _print_link(name)


def _print_link(name: str) -> None:
    from django.conf import settings

    from workbench.accounts import tokens
    from workbench.accounts.users import find_user

    user = find_user(name)
    click.echo(f"{user.username} chooses a password at this link, which works once:", err=True)
    click.echo((settings.LEXWRIGHT_URL or _USUAL_ADDRESS) + tokens.invite(user))
