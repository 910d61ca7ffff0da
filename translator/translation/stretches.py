"""A line of several sentences, or of too many words, is translated stretch by stretch."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from translator import limits
from translator.semantics.vocabulary import vocabulary_of
from translator.text import fold
from translator.translation.results import Phrase, Result, Side, Translation, UsedLink

_END = re.compile(r"(?:(?<=\w\w)\.|(?<=\w)[!?…])[.!?…]*[\"”’»)]*\s+(?=[¿¡\"“«(]*[^\W\d_])")


def stretches_of(text: str, language: str) -> Iterator[tuple[str, bool]]:
    """Each with whether it ends its sentence. A full stop after a title ends none."""
    known, start = vocabulary_of(language), 0
    for end in _END.finditer(text):
        last = text[start : end.start()].rpartition(" ")[2]
        is_title = known and end[0][0] == "." and last.istitle() and fold(last) in known.names.titles
        if not (text[end.end()].islower() or is_title):
            yield from _short(text[start : end.end()].strip())
            start = end.end()
    yield from _short(text[start:])


def _short(sentence: str) -> Iterator[tuple[str, bool]]:
    """Cut after a comma where there is one."""
    words, most = sentence.split(), limits.TRANSLATED_WORDS // 2
    while len(re.findall(r"\w+|[^\w\s,.;:]", " ".join(words))) > limits.TRANSLATED_WORDS and words[1:]:
        first = words[: min(most, len(words) // 2)]
        cut = next((at for at in range(len(first), most // 3, -1) if first[at - 1][-1] in ",;:"), len(first))
        yield from ((each, False) for each, _ in _short(" ".join(words[:cut])))
        words = words[cut:]
    yield " ".join(words), True


def joined(text: str, parts: Sequence[tuple[Result, bool]]) -> Result:
    """The best translation of each stretch, unless one has none."""
    if failed := next((each for each, _ in parts if each.failure), None):
        return failed._replace(text=text)
    whole = parts[0][0].translations[0]
    for (_, has_ended), (result, _) in pairwise(parts):
        whole = _followed(whole, result.translations[0], has_ended)
    doubt = next((each.doubt for each, _ in parts if each.doubt), None)
    return Result(text, [whole], None, [one for each, _ in parts for one in each.discarded], doubt)


def _followed(first: Translation, second: Translation, has_ended: bool) -> Translation:
    sides = first.source, first.target
    shift = max((each for side in sides for sign in side.signs for each in sign.constants), default=0)

    def moved(indices: Sequence[int], side: Side) -> tuple[int, ...]:
        return tuple(each + len(side.signs) for each in indices)

    links = (
        UsedLink(link, moved(source, sides[0]), moved(context, sides[0]), moved(target, sides[1]), selection)
        for link, source, context, target, selection in second.cover
    )
    return Translation(
        f"{first.text} {second.text}" if has_ended else f"{first.text.removesuffix('.')} … {second.text}",
        first.complete and second.complete and has_ended,
        _side(first.source, second.source, shift),
        [*first.cover, *links],
        _side(first.target, second.target, shift),
    )


def _side(first: Side, second: Side, shift: int) -> Side:
    def place(word: int | None) -> int | None:
        return None if word is None else word + len(first.words)

    def phrase(old: Phrase) -> Phrase:
        return old._replace(daughters=list(map(phrase, old.daughters)), word=place(old.word))

    signs = (
        each._replace(constants=tuple(one + shift for one in each.constants), word=place(each.word))
        for each in second.signs
    )
    properties = {**first.properties, **{each + shift: own for each, own in second.properties.items()}}
    tree = None
    if first.tree and second.tree:
        earlier = first.tree.daughters if first.tree.label == "TEXT" else [first.tree]
        tree = Phrase("TEXT", "", [*earlier, phrase(second.tree)])
    return Side([*first.words, *second.words], [*first.signs, *signs], properties, second.force, tree)
