"""A proposal's life: submitted, returned and submitted again, then accepted or withdrawn."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from django.db import transaction
from django.db.models import QuerySet

from translator.errors import quoted
from workbench.accounts.models import User
from workbench.accounts.users import require_reviewer
from workbench.errors import Conflict, Forbidden, NotFound, Refusal, Stale
from workbench.lexicons import access
from workbench.lexicons.addenda import lock_addenda
from workbench.lexicons.models import Layer, Name, Origin, State, text_of
from workbench.lexicons.store import Edit, current_revisions, writing
from workbench.reviews.comparing import Compared, compare, etag_of_review
from workbench.reviews.models import Proposal, ProposedItem, Status


def visible_proposals(user: User) -> QuerySet[Proposal]:
    """Withdrawing takes the items back out of the reviewers' sight."""
    own = Proposal.objects.filter(author=user)
    visible = own | Proposal.objects.exclude(status=Status.WITHDRAWN) if user.may_review else own
    return visible.select_related("author", "lexicon", "change_set")


def find_proposal(user: User, number: int) -> Proposal:
    proposal = visible_proposals(user).filter(pk=number).first()
    if proposal is None:
        raise NotFound(f"There is no proposal {number}.")
    return proposal


def source_addendum(user: User, proposal: Proposal) -> Layer | None:
    """For the author, as long as they can still see it."""
    if user.pk != proposal.author_id or proposal.addendum_id is None:
        return None
    return access.visible_addenda(user).filter(pk=proposal.addendum_id).first()


@transaction.atomic
def propose(user: User, addendum: Layer, names: Sequence[Name], title: str, comment: str) -> Proposal:
    access.require_editor(user, addendum)
    proposal = Proposal.objects.create(lexicon=addendum.main, addendum=addendum, author=user, title=title)
    if absent := _copy_items(proposal, addendum, names):
        raise NotFound(f"{addendum.label} has no item {quoted(absent[0][1])}.")
    proposal.comments.create(author=user, status=Status.OPEN, text=comment)
    return proposal


def resubmit(user: User, proposal: Proposal, comment: str) -> None:
    """With the items as the addendum has them now. One that has left the addendum leaves the proposal."""
    _require_author(user, proposal)
    addendum = source_addendum(user, proposal)
    if addendum is None:
        raise Conflict("The proposal's addendum is gone.")
    access.require_editor(user, addendum)
    with _deciding(user, proposal, Status.OPEN, comment, (Status.OPEN, Status.RETURNED, Status.WITHDRAWN)):
        names = [each.name for each in proposal.items.order_by("pk")]
        proposal.items.all().delete()
        if len(_copy_items(proposal, addendum, names)) == len(names):
            raise Conflict(f"None of the proposed items is in {addendum.label} any more.")
        proposal.round += 1


def withdraw(user: User, proposal: Proposal, comment: str) -> None:
    _require_author(user, proposal)
    with _deciding(user, proposal, Status.WITHDRAWN, comment, (Status.OPEN, Status.RETURNED)):
        pass


def send_back(user: User, proposal: Proposal, comment: str) -> None:
    require_reviewer(user)
    with _deciding(user, proposal, Status.RETURNED, comment, (Status.OPEN,)):
        if not comment.strip():
            raise Refusal("Say why the proposal is returned.")


def accept(user: User, proposal: Proposal, etag: str, allow_merge: bool, comment: str) -> None:
    """All items or none, as one change set in the author's name."""
    require_reviewer(user)
    with _deciding(user, proposal, Status.ACCEPTED, comment, (Status.OPEN,)), writing(proposal.lexicon) as writer:
        compared = compare(proposal, writer.view)
        if etag != etag_of_review(proposal, compared):
            raise Stale("The proposal or the main lexicon has changed since you read it.", hint="Read it again.")
        edits = []
        for each in compared:
            _check_acceptable(each, allow_merge)
            if each.item and each.result != text_of(each.main):
                edits.append(Edit.of_item(each.item))
            elif each.result is None and each.main and each.main.is_present:
                edits.append(writer.removal(each.main))
        if edits:
            proposal.change_set = writer.commit(edits, proposal.author, proposal.title, Origin.PROPOSAL, user)
        _retire_overrides(proposal, compared)


def _check_acceptable(compared: Compared, allow_merge: bool) -> None:
    key = quoted(compared.proposed.key)
    if compared.has_conflict:
        raise Conflict(
            f"Main has changed the same lines of {key}.", hint="Return the proposal for its author to merge."
        )
    if compared.has_moved and not allow_merge:
        raise Conflict(f"Main has changed {key} since it was proposed.", hint="Read the merged text, and accept that.")
    if compared.errors:
        raise Conflict(f"{key} would not work in main. {compared.errors[0]}")


def _retire_overrides(proposal: Proposal, compared: Sequence[Compared]) -> None:
    """Accepted overrides would only mask main's future changes. Those edited since stay, on top of what went in."""
    addendum = source_addendum(proposal.author, proposal)
    if addendum is None or not access.may_edit(proposal.author, addendum):
        return
    with writing(addendum) as writer:
        proposed = {each.proposed.name: each.proposed for each in compared}
        mains = writer.beneath.tops(proposed)
        edits = []
        for name, own in current_revisions(addendum, list(proposed)).items():
            if own.state == State.DELETED:
                continue
            if own.text == proposed[name].text:
                edits.append(Edit.removing(own))
            elif own.base_id == proposed[name].base_id and text_of(mains.get(name)) == (proposed[name].text or None):
                edits.append(Edit.back_to(own)._replace(origin=own.origin))
        if edits:
            message = f"Accepted into {proposal.lexicon.name}: {proposal.title}"
            bases = {edit.name: mains.get(edit.name) for edit in edits}
            writer.commit(edits, proposal.author, message, Origin.PROPOSAL, bases=bases)


def _copy_items(proposal: Proposal, addendum: Layer, names: Sequence[Name]) -> list[Name]:
    """Returns the names that the addendum lacks."""
    own = {name: each for name, each in current_revisions(addendum, names).items() if each.state != State.DELETED}
    ProposedItem.objects.bulk_create(
        ProposedItem(proposal=proposal, kind=each.kind, key=each.key, text=each.text, base_id=each.base_id)
        for each in own.values()
    )
    return [name for name in names if name not in own]


def _require_author(user: User, proposal: Proposal) -> None:
    if user.pk != proposal.author_id:
        raise Forbidden("Only the proposal's author can do this.")


@contextmanager
def _deciding(
    user: User, proposal: Proposal, status: Status, comment: str, allowed: Sequence[Status]
) -> Iterator[None]:
    with transaction.atomic():
        lock_addenda([proposal.addendum_id] if proposal.addendum_id else [])
        proposal.refresh_from_db(from_queryset=Proposal.objects.select_for_update(no_key=True))
        if proposal.status not in allowed:
            raise Conflict(f"The proposal is already {proposal.status}.")
        yield
        proposal.status = status
        proposal.save()
        proposal.comments.create(author=user, status=status, text=comment)
