"""An addendum's items beside the main lexicon's, and what to do when main moves beneath one."""

from collections.abc import Iterable, Iterator
from hashlib import sha256
from typing import Literal, NamedTuple

from django.db.models import F, OuterRef, QuerySet, Subquery, Sum, TextField, Value
from django.db.models.functions import Coalesce

from translator.errors import quoted
from workbench.accounts.models import User
from workbench.errors import NotFound, Refusal, Stale
from workbench.lexicons.checking import checked_item
from workbench.lexicons.editing import etag_of
from workbench.lexicons.merging import Merge, merge
from workbench.lexicons.models import STILL_CURRENT, ChangeSet, Layer, Name, Revision, State, text_of
from workbench.lexicons.stack import Stack, batches
from workbench.lexicons.store import Edit, writing

Effect = Literal["adds", "overrides", "hides"]
Resolution = Literal["merged", "mine", "main"]


class Override(NamedTuple):
    own: Revision
    main: Revision | None

    @property
    def effect(self) -> Effect:
        if not self.own.is_present:
            return "hides"
        return "adds" if text_of(self.main) is None else "overrides"

    @property
    def is_outdated(self) -> bool:
        """Main has changed since the override started, and not to the override's own text."""
        return text_of(self.main) not in (text_of(self.own.base), text_of(self.own))

    @property
    def merged(self) -> Merge:
        return merge(text_of(self.own.base), text_of(self.own), text_of(self.main))

    @property
    def etag(self) -> str:
        return f'"{sha256(f"{self.own.etag} {etag_of(self.main)}".encode()).hexdigest()[:16]}"'


def own_revisions(addendum: Layer) -> QuerySet[Revision]:
    standing = addendum.revisions.filter(until=STILL_CURRENT).exclude(state=State.DELETED)
    return standing.select_related("base").order_by("sort", "pk")


def beside_main(revisions: Iterable[Revision], main: Stack) -> Iterator[Override]:
    for batch in batches(revisions):
        tops = main.tops(revision.name for revision in batch)
        yield from (Override(revision, tops.get(revision.name)) for revision in batch)


def find_override(addendum: Layer, name: Name, main: Stack) -> Override:
    own = own_revisions(addendum).filter(kind=name[0], key=name[1]).first()
    if own is None:
        raise NotFound(f"{addendum.label} has no item {quoted(name[1])}.")
    return Override(own, main.top(name))


def outdated(addendum: Layer, main: Stack) -> QuerySet[Revision]:
    """Those of which `Override.is_outdated` holds."""

    def or_empty(text: Subquery) -> Coalesce:
        return Coalesce(text, Value(""), output_field=TextField())

    # Not a join, for which PostgreSQL would read all of main.
    base_text = Subquery(Revision.objects.filter(pk=OuterRef("base")).values("text"))
    own = own_revisions(addendum)
    if _written([addendum]) > _written(main.layers):
        # It may hold a whole dictionary. Only a key that main has had can be outdated.
        own = own.filter(key__in=Revision.objects.filter(layer__in=main.layers).values("key"))
    with_main = own.alias(main_text=or_empty(main.text_of_outer_name()))
    return with_main.exclude(main_text__in=[or_empty(base_text), F("text")])


def _written(layers: Iterable[Layer]) -> int:
    return int(ChangeSet.objects.filter(layer__in=layers).aggregate(all=Sum("size", default=0))["all"])


def resolve(
    user: User, addendum: Layer, name: Name, etag: str, resolution: Resolution, text: str, stack: Stack
) -> None:
    """Brings an override up to date: with a merged text, as it is, or by giving way to main."""
    with writing(addendum) as writer:
        override = find_override(writer.layer, name, writer.beneath)
        if override.etag != etag:
            raise Stale(f"{quoted(name[1])} has changed again.", hint="Nothing was stored. Open the merge again.")
        if resolution == "merged":
            edit, message = Edit.of_item(checked_item(text, stack)), "Merge changes from main"
            if edit.name != name:
                raise Refusal(f"The merged text must still be {quoted(name[1])}.")
        elif resolution == "mine":
            edit, message = Edit.back_to(override.own), "Keep the override over changes in main"
        else:
            edit, message = Edit.removing(override.own), "Take main's version"
        writer.commit([edit], user, message, bases={name: override.main})
