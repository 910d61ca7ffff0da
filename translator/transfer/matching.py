"""Whether a link has the words that were asked for."""

from collections.abc import Callable, Sequence

from translator.signs.spelling import Spelling
from translator.signs.syntax import word_of
from translator.text import fold, one_line, searchable
from translator.transfer.links import Link, Member


def words_of(text: str) -> list[str]:
    return fold(one_line(text)).split()


class Query:
    """Matches exactly, or loosely: without accents and vowel points, and with inflections undone."""

    def __init__(self, text: str, side: int, inflections: Sequence[Spelling]) -> None:
        self.words = words_of(text)
        self._side = side
        self._loose = [
            {searchable(each) for each in (word, *(base for rule in inflections for base in rule.bases(word)))}
            for word in self.words
        ]

    def matches(self, link: Link) -> bool:
        return self._found(link, [{word} for word in self.words], str)

    def resembles(self, link: Link) -> bool:
        return self._found(link, self._loose, searchable)

    def _found(self, link: Link, wanted: list[set[str]], plain: Callable[[str], str]) -> bool:
        """The words must stand together, as they are, as lexical rules found them, or as their signs are named."""
        members = [member for member in link.sides[self._side] if not member.is_context]
        for form in (lambda member: member.sign.word, _base_word, _name):
            words = [plain(word) for member in members for word in words_of(form(member))]
            starts = range(len(words) - len(wanted) + 1)
            if any(all(word in forms for word, forms in zip(words[at:], wanted, strict=False)) for at in starts):
                return True
        return False


def _name(member: Member) -> str:
    return word_of(member.sign.name) if member.sign.stored else member.sign.word


def _base_word(member: Member) -> str:
    """A word that blocks a rule's output is a word of its own: pork is no link of pig."""
    sign = member.sign
    while sign.step and not (sign.stored and sign.word != sign.step.base.word):
        sign = sign.step.base
    return sign.word
