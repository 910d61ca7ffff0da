from dataclasses import dataclass
from datetime import datetime
from typing import Literal, cast

from django.db.models import Count
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from translator.errors import quoted
from translator.items.kinds import Kind
from workbench import limits
from workbench.api.base import IF_MATCH, Endpoint, Input, LineField, PageQuery, TextField, one, page_slice, reply
from workbench.errors import Refusal
from workbench.lexicons import access
from workbench.lexicons.models import text_of
from workbench.lexicons.stack import Stack
from workbench.lexicons.views.base import LABEL_CHARACTERS, ItemQuery, LexiconEndpoint
from workbench.reviews import models, proposals
from workbench.reviews.comparing import Compared, compare, etag_of_review
from workbench.reviews.models import Status

StatusName = Literal["open", "returned", "accepted", "withdrawn"]


@dataclass
class ProposalRow:
    id: int
    lexicon: str
    title: str
    author: str
    status: StatusName
    size: int
    created: datetime


@dataclass
class ProposalPage:
    """`waiting` counts those that wait for you: open ones if you review, and your own returned ones."""

    results: list[ProposalRow]
    count: int
    page_size: int
    waiting: int


@dataclass
class ProposedItem:
    """`base` is main's text that the author started from, `main` its text now, `result` what accepting stores."""

    kind: Kind
    key: str
    base: str | None
    proposed: str | None
    main: str | None
    result: str | None
    has_moved: bool
    has_conflict: bool
    errors: list[str]
    warnings: list[str]


@dataclass
class Comment:
    author: str
    status: StatusName | None
    about: str | None
    text: str
    created: datetime


@dataclass
class Proposal(ProposalRow):
    """`addendum` is told to the author alone. `version` is the lexicon's version that accepting made."""

    addendum: str | None
    version: int | None
    items: list[ProposedItem]
    comments: list[Comment]
    etag: str


class Remark(Input):
    comment = TextField(max_length=limits.COMMENT_CHARACTERS, default="", allow_blank=True)


class NewProposal(Remark):
    addendum = LineField(max_length=LABEL_CHARACTERS)
    title = LineField(max_length=limits.MESSAGE_CHARACTERS)
    items = serializers.ListField(child=ItemQuery(), min_length=1, max_length=limits.PROPOSED_ITEMS)


class Acceptance(Remark):
    merge = serializers.BooleanField(default=False, help_text="Where main has moved, store the merged `result`.")


class NewComment(Input):
    text = serializers.CharField(max_length=limits.COMMENT_CHARACTERS)
    about = LineField(max_length=1_000, default="", allow_blank=True, help_text="The key of a proposed item.")


class ProposalsQuery(PageQuery):
    status = serializers.ChoiceField(Status.values, required=False)


def _row(proposal: models.Proposal, size: int) -> ProposalRow:
    return ProposalRow(
        id=proposal.pk,
        lexicon=proposal.lexicon.name,
        title=proposal.title,
        author=proposal.author.username,
        status=cast(StatusName, proposal.status),
        size=size,
        created=proposal.created,
    )


def _item(compared: Compared) -> ProposedItem:
    item = compared.proposed
    return ProposedItem(
        *item.name,
        text_of(item.base),
        item.text or None,
        text_of(compared.main),
        compared.result,
        compared.has_moved,
        compared.has_conflict,
        compared.errors,
        compared.warnings,
    )


def _comment(comment: models.Comment) -> Comment:
    status = cast(StatusName | None, comment.status or None)
    return Comment(comment.author.username, status, comment.about or None, comment.text, comment.created)


class ProposalEndpoint(Endpoint):
    def find(self, number: int) -> models.Proposal:
        return proposals.find_proposal(self.user, number)

    def shown(self, number: int, status: int = 200) -> Response:
        proposal = self.find(number)
        compared = compare(proposal, Stack.of(proposal.lexicon))
        addendum = proposals.source_addendum(self.user, proposal)
        detailed = Proposal(
            **vars(_row(proposal, len(compared))),
            addendum=addendum.label if addendum else None,
            version=proposal.change_set.version if proposal.change_set else None,
            items=[_item(each) for each in compared],
            comments=[_comment(each) for each in proposal.comments.select_related("author").order_by("pk")],
            etag=etag_of_review(proposal, compared),
        )
        return reply(detailed, status, detailed.etag)


class ProposalsView(ProposalEndpoint, LexiconEndpoint):
    @extend_schema(
        summary="Your proposals; reviewers see everyone's", parameters=[ProposalsQuery], responses=one(ProposalPage)
    )
    def get(self, request: Request, **_: str) -> Response:
        query = self.query(ProposalsQuery)
        visible = proposals.visible_proposals(self.user).filter(lexicon=self.lexicon)
        waiting = visible.filter(status=Status.RETURNED, author=self.user).count()
        waiting += visible.filter(status=Status.OPEN).count() if self.user.may_review else 0
        listed = (visible.filter(status=query["status"]) if "status" in query else visible).order_by("-pk")
        rows = [_row(each, each.size) for each in listed.annotate(size=Count("items"))[page_slice(query["page"])]]
        return reply(ProposalPage(rows, listed.count(), limits.PAGE_SIZE, waiting))

    @extend_schema(summary="Propose items of an addendum for main", request=NewProposal, responses={201: one(Proposal)})
    def post(self, request: Request, **_: str) -> Response:
        body = self.body(NewProposal)
        addendum = access.find_addendum(self.user, self.lexicon, body["addendum"])
        names = [(each["kind"], each["key"]) for each in body["items"]]
        return self.shown(proposals.propose(self.user, addendum, names, body["title"], body["comment"]).pk, 201)


class ProposalView(ProposalEndpoint):
    @extend_schema(summary="A proposal, beside main as it is now", responses=one(Proposal))
    def get(self, request: Request, proposal: int) -> Response:
        return self.shown(proposal)


class CommentsView(ProposalEndpoint):
    @extend_schema(summary="Comment on a proposal", request=NewComment, responses={201: one(Proposal)})
    def post(self, request: Request, proposal: int) -> Response:
        found, body = self.find(proposal), self.body(NewComment)
        if body["about"] and not found.items.filter(key=body["about"]).exists():
            raise Refusal(f"The proposal has no item {quoted(body['about'])}.")
        found.comments.create(author=self.user, **body)
        return self.shown(proposal, 201)


class AcceptView(ProposalEndpoint):
    @extend_schema(
        summary="Accept a proposal (reviewers)", parameters=[IF_MATCH], request=Acceptance, responses=one(Proposal)
    )
    def post(self, request: Request, proposal: int) -> Response:
        found, body = self.find(proposal), self.body(Acceptance)
        proposals.accept(self.user, found, self.if_match(), body["merge"], body["comment"])
        return self.shown(proposal)


class ReturnView(ProposalEndpoint):
    @extend_schema(summary="Return a proposal to its author (reviewers)", request=Remark, responses=one(Proposal))
    def post(self, request: Request, proposal: int) -> Response:
        proposals.send_back(self.user, self.find(proposal), **self.body(Remark))
        return self.shown(proposal)


class ResubmitView(ProposalEndpoint):
    @extend_schema(
        summary="Submit your proposal again, with the items as they are now", request=Remark, responses=one(Proposal)
    )
    def post(self, request: Request, proposal: int) -> Response:
        proposals.resubmit(self.user, self.find(proposal), **self.body(Remark))
        return self.shown(proposal)


class WithdrawView(ProposalEndpoint):
    @extend_schema(summary="Withdraw your proposal", request=Remark, responses=one(Proposal))
    def post(self, request: Request, proposal: int) -> Response:
        proposals.withdraw(self.user, self.find(proposal), **self.body(Remark))
        return self.shown(proposal)
