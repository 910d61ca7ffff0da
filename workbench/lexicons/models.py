"""Layers of items. An item is a kind and a key in a layer; its text lives in revisions."""

from hashlib import sha256
from typing import Any, Literal, cast

from django.db import models
from django.db.backends.base.schema import BaseDatabaseSchemaEditor
from django.db.backends.ddl_references import Statement
from django.db.models import Q
from django.db.models.functions import Lower
from django.utils import timezone

from translator.items.kinds import Kind
from workbench import limits
from workbench.accounts.models import User

STILL_CURRENT = 2**31 - 1
# A mention keeps so much of its term: PostgreSQL refuses an index row of more than 2,704 bytes.
TERM_CHARACTERS = 600
# An item's identity within a layer.
Name = tuple[Kind, str]
StateName = Literal["present", "hidden", "deleted"]


class LayerKind(models.TextChoices):
    LIBRARY = "library"
    LANGUAGE = "language"
    PAIR = "pair"
    ADDENDUM = "addendum"


class State(models.TextChoices):
    PRESENT = "present"
    # Hiding masks the layers beneath; deleting lets them show through again.
    HIDDEN = "hidden"
    DELETED = "deleted"


class Origin(models.TextChoices):
    STARTER = "starter"
    IMPORT = "import"
    # From a dictionary or from .lrx rules. Nobody wrote it, so the next such import may replace it.
    DERIVED = "derived"
    EDIT = "edit"
    PROPOSAL = "proposal"
    UNDO = "undo"


class Layer(models.Model):
    """A lexicon that everyone sees, or one user's addendum to such a lexicon."""

    kind = models.CharField(max_length=10, choices=LayerKind)
    name = models.CharField(max_length=limits.NAME_CHARACTERS)
    source = models.CharField(max_length=12)
    target = models.CharField(max_length=12)
    description = models.CharField(max_length=limits.MESSAGE_CHARACTERS, blank=True)
    is_archived = models.BooleanField(default=False)
    version = models.PositiveIntegerField(default=0)
    lexicon = models.ForeignKey("self", models.PROTECT, null=True, related_name="addenda")
    owner = models.ForeignKey(User, models.PROTECT, null=True, related_name="addenda")

    class Meta:
        constraints = [
            models.UniqueConstraint(Lower("name"), condition=Q(owner=None), name="lexicon_name_unique"),
            models.UniqueConstraint(fields=["lexicon", "owner", "name"], name="addendum_name_unique"),
        ]

    def __str__(self) -> str:
        return self.label

    @property
    def label(self) -> str:
        return f"{self.owner.username}/{self.name}" if self.owner else self.name

    @property
    def is_addendum(self) -> bool:
        return self.kind == LayerKind.ADDENDUM

    @property
    def main(self) -> "Layer":
        return self.lexicon or self


class Share(models.Model):
    addendum = models.ForeignKey(Layer, models.CASCADE, related_name="shares")
    user = models.ForeignKey(User, models.CASCADE)
    may_edit = models.BooleanField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["addendum", "user"], name="one_share_per_user")]


class Activation(models.Model):
    """An addendum that a user has switched on. The lowest position is looked in first."""

    addendum = models.ForeignKey(Layer, models.CASCADE, related_name="activations")
    user = models.ForeignKey(User, models.CASCADE)
    position = models.IntegerField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["user", "addendum"], name="one_activation_per_user")]


class ChangeSet(models.Model):
    """One version of a layer. `beneath` pins the shared layers under it, as [layer id, version] pairs.

    `undoes` is the version that an undo takes back, and else 0.
    """

    layer = models.ForeignKey(Layer, models.CASCADE, related_name="change_sets")
    version = models.PositiveIntegerField()
    origin = models.CharField(max_length=10, choices=Origin)
    message = models.CharField(max_length=limits.MESSAGE_CHARACTERS, blank=True)
    author = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    accepted_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    created = models.DateTimeField(default=timezone.now)
    size = models.PositiveIntegerField(default=0)
    undoes = models.PositiveIntegerField(default=0)
    beneath = models.JSONField(default=list)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["layer", "version"], name="one_change_set_per_version")]


class Release(models.Model):
    layer = models.ForeignKey(Layer, models.CASCADE, related_name="releases")
    name = models.CharField(max_length=limits.NAME_CHARACTERS)
    version = models.PositiveIntegerField()
    beneath = models.JSONField(default=list)
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    created = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["layer", "name"], name="release_name_unique")]


class ListingIndex(models.Index):
    """Lets SQLite search without reading rows. PostgreSQL caps the size of index rows, so it gets the start."""

    def create_sql(
        self, model: type[models.Model], schema_editor: BaseDatabaseSchemaEditor, using: str = "", **kwargs: Any
    ) -> Statement:
        fields = self.fields if schema_editor.connection.vendor == "sqlite" else self.fields[:2]
        return models.Index(fields=fields, name=self.name).create_sql(model, schema_editor, using, **kwargs)


class Revision(models.Model):
    """An item as it stood from `version` to just before `until`. Rows are only added; `until` is set once.

    `base` is the revision of the main lexicon that an addendum's revision overrides. `origin` is its change
    set's, except that what an undo brings back keeps its own: it tells imports and upgrades what to leave alone.
    """

    layer = models.ForeignKey(Layer, models.CASCADE, related_name="revisions", db_index=False)
    change_set = models.ForeignKey(ChangeSet, models.CASCADE, related_name="revisions")
    base = models.ForeignKey("self", models.DO_NOTHING, null=True, related_name="+")
    version = models.PositiveIntegerField()
    until = models.PositiveIntegerField(default=STILL_CURRENT)
    number = models.PositiveIntegerField()
    state = models.CharField(max_length=10, choices=State)
    origin = models.CharField(max_length=10, choices=Origin)
    kind = models.CharField(max_length=20)
    key = models.TextField()
    lookup = models.TextField()
    # The second word of an entry's headword. Such an entry is loaded only for a sentence that has both words.
    follower = models.TextField(default="")
    # Bytes, so that both databases and Python agree on the order.
    sort = models.BinaryField()
    search = models.TextField()
    summary = models.TextField()
    has_examples = models.BooleanField(default=False)
    text = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["layer", "key", "kind", "number"], name="revision_unique")]
        indexes = [
            models.Index(fields=["layer", "lookup", "follower"], name="revision_lookup"),
            models.Index(fields=["layer", "kind"], name="revision_kind"),
            models.Index(fields=["layer"], condition=Q(has_examples=True), name="revision_with_examples"),
            ListingIndex(
                fields=["layer", "sort", "search", "kind", "state", "version", "until"], name="revision_listing"
            ),
        ]

    def __str__(self) -> str:
        return f"{self.key} r{self.number}"

    @property
    def name(self) -> Name:
        return cast(Kind, self.kind), self.key

    @property
    def state_name(self) -> StateName:
        return cast(StateName, self.state)

    @property
    def is_present(self) -> bool:
        return self.state == State.PRESENT

    @property
    def etag(self) -> str:
        digest = sha256(f"{self.layer_id} {self.kind} {self.key} {self.text}".encode()).hexdigest()
        return f'"{self.number}-{digest[:16]}"'


class Mention(models.Model):
    """Some revision of this sign, link or rule has the term. A link is found under each of its words this way."""

    layer = models.ForeignKey(Layer, models.CASCADE, related_name="+", db_index=False)
    kind = models.CharField(max_length=20)
    term = models.TextField()
    key = models.TextField()

    class Meta:
        indexes = [models.Index(fields=["layer", "kind", "term"], name="mention_term")]


def text_of(revision: Revision | None) -> str | None:
    """None where there is no item to see."""
    return revision.text if revision and revision.is_present else None


class Installation(models.Model):
    """One row: a digest of the migrations and starter files that the database was last brought up to."""

    fingerprint = models.CharField(max_length=64)
