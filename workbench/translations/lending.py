"""Keeps expanded signs and links from one request to the next. Expanding them is half the work of a translation.

They are lent only to a stack that shows the very same signs, links and rules, and to one request at a time.
"""

from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import datetime
from functools import lru_cache, reduce
from operator import or_
from threading import Lock

from django.db.models import Q

from translator.items.sign_kinds import SIGN_KINDS
from translator.lexemes.wordlist import Wordlist, Wordlists
from translator.lexicon import Lexicon
from workbench.lexicons.models import ChangeSet, Revision
from workbench.lexicons.stack import Pin, Stack

# Together they bound the memory.
_KEPT = 6
_LOANS = 200


@dataclass
class _Kept:
    """`signs` holds no layer without signs or links, so nothing else of its first borrower's addenda."""

    identity: Hashable
    signs: Stack
    loans: int = 0
    by_direction: dict[bool, Wordlist] = field(default_factory=dict)

    def wordlist(self, lexicon: Lexicon, reverse: bool) -> Wordlist:
        if reverse not in self.by_direction:
            self.by_direction[reverse] = Wordlist(self.signs.for_rules(), reverse)
        return self.by_direction[reverse].over(lexicon)


_shelf: list[_Kept] = []
_lock = Lock()


@contextmanager
def borrowed(stack: Stack) -> Iterator[Wordlists]:
    """For lexicons whose signs, links and rules are the stack's. After a fault they may be half filled, and go."""
    wanted = _signs_of(stack)
    with _lock:
        place = max((at for at, each in enumerate(_shelf) if each.identity == wanted.identity), default=None)
        kept = wanted if place is None else _shelf.pop(place)
    yield kept.wordlist
    kept.loans += 1
    if kept.loans < _LOANS:
        with _lock:
            _shelf[:] = [*_shelf, kept][-_KEPT:]


def _signs_of(stack: Stack) -> _Kept:
    """A version that was rolled back gets its number again, so each is also known by its time."""
    pinned = reduce(or_, (Q(layer=pin.layer.pk, version=pin.version) for pin in stack.pins))
    times = dict(ChangeSet.objects.filter(pinned).values_list("layer", "created"))
    changes = ((pin.layer, _last_change(pin.layer.pk, pin.version, times.get(pin.layer.pk))) for pin in stack.pins)
    latest = [(layer, *change) for layer, change in changes if change]
    identity = stack.lexicon.pk, *((layer.pk, layer.label, version, time) for layer, version, time in latest)
    return _Kept(identity, Stack(stack.lexicon, [Pin(layer, version) for layer, version, _ in latest]))


@lru_cache(maxsize=1_000)
def _last_change(layer: int, version: int, _: datetime | None) -> tuple[int, datetime] | None:
    """Up to that version, the last that changed a sign, a link or a rule."""
    revisions = Revision.objects.filter(layer=layer, kind__in=SIGN_KINDS, version__lte=version)
    return revisions.order_by("-version").values_list("version", "change_set__created").first()
