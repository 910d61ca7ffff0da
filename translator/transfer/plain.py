"""The text of a link between two words, from the answers to a form."""

from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from translator.signs.descriptions import IllFormed
from translator.signs.notation import name_literal
from translator.transfer.bilexicon import Bilexicon
from translator.transfer.core import QUALIA, is_a, shared_types
from translator.transfer.signs import Sign


class Word(NamedTuple):
    """`restrictions` are types. Those that the word's sign has already are left out of the text."""

    name: str
    restrictions: Sequence[str] = ()


def plain_link(bilexicon: Bilexicon, source: Word, target: Word) -> str:
    """Where the two words are linked already in another sense, the new link is named after its own."""
    heading = f"Link {' / '.join(_member(bilexicon, side, word) for side, word in enumerate((source, target)))}"
    types = list(filter(None, source.restrictions))
    with suppress(IllFormed):
        twin = bilexicon.link_named(f"{source.name} / {target.name}") if types else None
        if twin and (sense := next((each for each in types if not _can_be(twin.head(0).sign, each)), None)):
            return f"{heading}\n  Sense {sense}\nFinish"
    return f"{heading}\nFinish"


def _can_be(sign: Sign, type_: str) -> bool:
    meet = shared_types().hierarchy.meet
    return any(meet(each.type, type_) for each in (sign.structure, sign.structure.arcs[QUALIA[0]]))


def _states(sign: Sign | None, type_: str) -> bool:
    return sign is not None and any(is_a(each.type, type_) for each in (sign.structure, sign.structure.arcs[QUALIA[0]]))


def _member(bilexicon: Bilexicon, side: int, word: Word) -> str:
    try:
        sign = bilexicon.linker.vocabularies[side].sign(word.name)
    except IllFormed:
        sign = None
    needed = [each for each in word.restrictions if each and not _states(sign, each)]
    return name_literal(word.name) + (f"[{', '.join(needed)}]" if needed else "")
