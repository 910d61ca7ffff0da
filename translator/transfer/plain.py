"""The text of a link between two words, from the answers to a form."""

from collections.abc import Sequence
from typing import NamedTuple

from translator.signs.descriptions import IllFormed
from translator.signs.notation import name_literal
from translator.transfer.bilexicon import Bilexicon
from translator.transfer.core import QUALIA, is_a


class Word(NamedTuple):
    """`restrictions` are types. Those that the word's sign has already are left out of the text."""

    name: str
    restrictions: Sequence[str] = ()


def plain_link(bilexicon: Bilexicon, source: Word, target: Word) -> str:
    sides = (_member(bilexicon, side, word) for side, word in enumerate((source, target)))
    return f"Link {' / '.join(sides)}\nFinish"


def _member(bilexicon: Bilexicon, side: int, word: Word) -> str:
    try:
        sign = bilexicon.linker.vocabularies[side].sign(word.name)
    except IllFormed:
        sign = None
    known = [sign.structure.type, sign.structure.arcs[QUALIA[0]].type] if sign else []
    needed = [each for each in word.restrictions if each and not any(is_a(type_, each) for type_ in known)]
    return name_literal(word.name) + (f"[{', '.join(needed)}]" if needed else "")
