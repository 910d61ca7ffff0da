"""Stores learned entries: all of them as one change set, or none."""

from collections.abc import Sequence

from django.db import transaction

from translator.errors import quoted
from workbench.accounts.models import User
from workbench.corrections.learning import LearnedEntry
from workbench.errors import Conflict
from workbench.lexicons.checking import checked_item
from workbench.lexicons.models import ChangeSet, Origin, Revision, text_of
from workbench.lexicons.staging import Destination
from workbench.lexicons.store import Edit, writing

_NAMED_CONFLICTS = 5


def apply(entries: Sequence[LearnedEntry], destination: Destination, author: User | None, name: str) -> ChangeSet:
    """Each entry must still stand there as it did when it was learned from the file `name`."""
    edits = [Edit.of_item(checked_item(each.after, destination.view)) for each in entries]
    # One transaction, so that a refusal leaves no new addendum behind.
    with transaction.atomic(), writing(destination.open()) as writer:
        tops = writer.view.tops(edit.name for edit in edits)
        shown = [tops.get(edit.name) for edit in edits]
        if moved := [each.key for each, top in zip(entries, shown, strict=True) if text_of(top) != each.before]:
            named = ", ".join(map(quoted, moved[:_NAMED_CONFLICTS])) + " and others" * (len(moved) > _NAMED_CONFLICTS)
            raise Conflict(
                f"What {writer.layer.label} has for {named} is not what the rules were learned for.",
                hint="Nothing was stored. Learn from the file again, or leave that out.",
            )
        edits = [edit._replace(origin=_origin(top)) for edit, top in zip(edits, shown, strict=True)]
        return writer.commit(edits, author, f"Learn from {name}", Origin.IMPORT)


def _origin(old: Revision | None) -> Origin:
    """What was edited in the workbench stays so, or an import would feel free to replace it."""
    return Origin.EDIT if old and old.origin in (Origin.EDIT, Origin.PROPOSAL) else Origin.IMPORT
