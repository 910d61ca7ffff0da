"""A proposal beside the main lexicon as it is now: what accepting would store, and what stands in the way."""

from dataclasses import dataclass, field
from hashlib import sha256

from translator.errors import SourceError
from translator.items.kinds import Item
from translator.items.notation import parse_item
from translator.lint import Linter
from workbench.lexicons.editing import etag_of
from workbench.lexicons.merging import merge
from workbench.lexicons.models import Revision, text_of
from workbench.lexicons.stack import Stack
from workbench.reviews.models import Proposal, ProposedItem, Status


@dataclass
class Compared:
    """`result` is what main would show: the proposed text, merged with main's changes if it has moved."""

    proposed: ProposedItem
    main: Revision | None
    result: str | None
    has_moved: bool
    has_conflict: bool
    item: Item | None = None
    errors: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def compare(proposal: Proposal, main: Stack) -> list[Compared]:
    proposed = list(proposal.items.select_related("base").order_by("pk"))
    tops = main.tops(each.name for each in proposed)
    if proposal.status == Status.ACCEPTED:
        # The items are themselves what has moved main, so there is only the record of what went in.
        stored = {each.name: each.text for each in proposal.change_set.revisions.all()} if proposal.change_set else {}
        return [
            Compared(each, tops.get(each.name), stored.get(each.name, each.text) or None, False, False)
            for each in proposed
        ]
    compared = [_compared(each, tops.get(each.name)) for each in proposed]
    # Against main alone: a function that stays behind in the addendum will not be there.
    linter = Linter(main.for_rules([each.item for each in compared if each.item]))
    for each in compared:
        for severity, detail in linter.problems(each.item) if each.item else ():
            (each.errors if severity == "error" else each.warnings).append(f"Line {detail.line}: {detail.message}")
    return compared


def etag_of_review(proposal: Proposal, compared: list[Compared]) -> str:
    """Changes with anything that a reviewer's decision rests on."""
    parts = [str(proposal.round), *(etag_of(each.main) for each in compared)]
    return f'"{sha256(" ".join(parts).encode()).hexdigest()[:16]}"'


def _compared(proposed: ProposedItem, main: Revision | None) -> Compared:
    base, mine = text_of(proposed.base), proposed.text or None
    merged = merge(base, mine, text_of(main))
    compared = Compared(proposed, main, merged.text, text_of(main) not in (base, mine), merged.conflicts > 0)
    if merged.text is not None and not merged.conflicts:
        try:
            compared.item = parse_item(merged.text)
        except SourceError:
            compared.has_conflict = True
    return compared
