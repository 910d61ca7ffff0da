"""Stores a dictionary in many short transactions, where nobody sees it until its import is committed."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from datetime import timedelta
from hashlib import sha256

from django.db import DatabaseError, transaction
from django.db.models import Q
from django.utils import timezone

from translator.dictionaries.articles import Article
from translator.dictionaries.querying import search_text
from translator.dictionaries.reading import Note
from workbench.dictionaries.models import Dictionary, ReviewNote, StoredArticle
from workbench.dictionaries.packing import pack, spelling_of
from workbench.errors import Conflict
from workbench.lexicons.models import ChangeSet
from workbench.lexicons.rows import insert_rows
from workbench.lexicons.stack import batches
from workbench.lexicons.store import sort_key

ABANDONED_AFTER = timedelta(minutes=5)
_ROWS_AT_ONCE = 2_000
_DETAIL_CHARACTERS = 2_000


class Draft:
    """A dictionary that has been read, but not stored."""

    def __init__(self, name: str, format_name: str, articles: Iterable[Article], notes: Iterable[Note]) -> None:
        self._articles = sorted(articles, key=lambda article: sort_key(article.key))
        self._notes = sorted(set(notes))
        self._contents = [pack(article) for article in self._articles]
        digest = sha256(repr(self._notes).encode())
        for content in self._contents:
            digest.update(content.encode())
        senses = [sense for article in self._articles for sense in article.senses]
        self.dictionary = Dictionary(
            name=name,
            format=format_name,
            digest=digest.hexdigest(),
            size=len(self._articles),
            senses=len(senses),
            domains=Counter(domain for sense in senses for domain in sense.domains),
        )

    @contextmanager
    def stored(self, progress: Callable[[float], None], begun: Callable[[Dictionary], None]) -> Iterator[None]:
        """It is deleted again unless it is published inside."""
        dictionary = self.dictionary
        dictionary.last_active = timezone.now()
        dictionary.save()
        try:
            begun(dictionary)
            self._write(progress)
            yield
        finally:
            with suppress(DatabaseError):
                dictionary.discard()

    def publish(self, change_set: ChangeSet) -> None:
        """Inside the change set's transaction."""
        self._update(layer=change_set.layer, version=change_set.version)

    def _write(self, progress: Callable[[float], None]) -> None:
        pk = self.dictionary.pk
        articles = (
            (pk, position, spelling_of(article.headword), search_text(article), content)
            for position, (article, content) in enumerate(zip(self._articles, self._contents, strict=True), 1)
        )
        notes = (
            (pk, position, note.line, note.reason, note.detail[:_DETAIL_CHARACTERS], note.key)
            for position, note in enumerate(self._notes, 1)
        )
        tables: list[tuple[str, Sequence[str], Iterable[Sequence[object]]]] = [
            (StoredArticle._meta.db_table, ("spelling", "search", "content"), articles),
            (ReviewNote._meta.db_table, ("line", "reason", "detail", "key"), notes),
        ]
        written = 0
        for table, columns, rows in tables:
            for batch in batches(rows, _ROWS_AT_ONCE):
                with transaction.atomic():
                    self._update()
                    insert_rows(table, ("dictionary_id", "position", *columns), batch)
                written += len(batch)
                progress(written / (len(self._articles) + len(self._notes)))

    def _update(self, **fields: object) -> None:
        unswept = Dictionary.objects.filter(pk=self.dictionary.pk, is_discarded=False)
        if not unswept.update(last_active=timezone.now(), **fields):
            raise Conflict("The import stood still for so long that it was given up.", hint="Import the file again.")


def sweep_dictionaries() -> None:
    """Deletes what killed imports and interrupted deletions have left."""
    is_abandoned = Q(is_discarded=True) | Q(last_active__lt=timezone.now() - ABANDONED_AFTER)
    for dictionary in Dictionary.objects.filter(is_abandoned, layer=None):
        dictionary.discard()
