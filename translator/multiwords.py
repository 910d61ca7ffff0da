"""Finds headwords that span several words of a sentence, such as `ice cream` or `well-known`."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from translator.items.kinds import lookup_of
from translator.lexicon import FoundEntry, Heading, Lexicon, WordFacts, best_heading
from translator.text import pieces
from translator.trees.phrases import Node
from translator.trees.sentence import Word, text_of

_PARTING = ("compound:prt", "obl")
_PARTED_WORDS = 5


class Multiword(NamedTuple):
    """The entry runs on one word of the span, and absorbs the `others`."""

    found: FoundEntry
    others: list[Node]


def find_multiwords(leaves: Sequence[Node], facts: Sequence[WordFacts], lexicon: Lexicon) -> dict[Node, Multiword]:
    """By the word that each runs on. The leftmost match wins, and of those the longest."""
    multiwords = {}
    free_from = 0
    starts = [start for start, known in enumerate(facts) if known.followers]
    for start in starts:
        if start >= free_from and start + 1 < len(leaves) and _may_follow(leaves[start + 1].word, facts[start]):
            for span, headings in sorted(_spans(leaves, start, lexicon), key=lambda match: -len(match[0])):
                if chosen := _choose(span, headings, leaves):
                    head, heading = chosen
                    multiwords[head] = Multiword(heading.found(), [leaf for leaf in span if leaf is not head])
                    free_from = start + len(span)
                    break
    taken = {leaf for head, multiword in multiwords.items() for leaf in (head, *multiword.others)}
    for start in starts:
        if (verb := leaves[start]).category == "VERB" and verb not in taken:
            for rest, heading in _parted(verb, lexicon):
                if taken.isdisjoint(rest):
                    multiwords[verb] = Multiword(heading.found(), rest)
                    taken.update((verb, *rest))
                    break
    return multiwords


def _may_follow(word: Word, before: WordFacts) -> bool:
    """In a whole dictionary every second word starts some headword, and the next word rules out nearly all."""
    return lookup_of(word.form) in before.followers or lookup_of(word.lemma) in before.followers


def spells_headword(leaves: Sequence[Node], start: int, lexicon: Lexicon) -> bool:
    """Whether several words from `start` on spell a headword, whether or not they belong together."""
    return any(_spans(leaves, start, lexicon)) or any(_parted(leaves[start], lexicon))


def _parted(verb: Node, lexicon: Lexicon) -> Iterator[tuple[list[Node], Heading]]:
    """A verb's headword may end in a particle or a whole phrase that stands apart: "take it into account"."""
    if verb.category != "VERB" or verb.father is None:
        return
    for brother in verb.father.sons[verb.place + 1 :]:
        if brother.word.deprel in _PARTING and brother.word.head == verb.word.id and len(brother.sons) < _PARTED_WORDS:
            if not lexicon.begins_headword(pieces(verb.word.lemma)):
                return
            rest = sorted((node for node in brother.walk() if not node.sons), key=lambda leaf: leaf.word.id)
            spelling = pieces(" ".join((verb.word.lemma, *(leaf.word.form for leaf in rest))))
            fitting = [each for each in lexicon.entries_spelled(spelling) if each.category in ("VERB", None)]
            if heading := best_heading(fitting, " ".join(spelling), "VERB"):
                yield rest, heading


def _spans(leaves: Sequence[Node], start: int, lexicon: Lexicon) -> Iterator[tuple[Sequence[Node], Sequence[Heading]]]:
    """The stretches from `start` that spell a headword, each word by its form or its lemma."""
    beginnings: list[tuple[str, ...]] = [()]
    for end in range(start, len(leaves)):
        word = leaves[end].word
        spellings = dict.fromkeys(filter(None, (pieces(word.form), pieces(word.lemma))))
        spelled = [beginning + spelling for beginning in beginnings for spelling in spellings]
        for spelling in spelled if end > start else ():
            if headings := lexicon.entries_spelled(spelling):
                yield leaves[start : end + 1], headings
        beginnings = [spelling for spelling in spelled if lexicon.begins_headword(spelling)]
        if not beginnings:
            return


def _choose(span: Sequence[Node], headings: Sequence[Heading], leaves: Sequence[Node]) -> tuple[Node, Heading] | None:
    """The entry and the word it runs on, if the words belong together. Words without a space between them always do."""
    words = [leaf.word for leaf in span]
    ids = range(words[0].id, words[-1].id + 1)
    tops = [leaf for leaf in span if leaf.word.head not in ids and not _introduces_complement(leaf, ids, leaves)]
    spaced = any(word.space_after for word in words[:-1])
    if spaced and len({leaf.word.head for leaf in tops}) > 1:
        return None
    written = text_of(words)
    for leaf in reversed(tops):
        if heading := best_heading(headings, written, leaf.category):
            return leaf if leaf.category else tops[0], heading
    # A phrase is often another part of speech than its top word ("of course"), but a verb is not a noun.
    # Nor are a noun's modifiers one, as "the new" is not in "the new law".
    unfit = {"NOUN"} if tops[0].category == "VERB" else {"VERB", "NOUN"} if tops[1:] else {"VERB"}
    heading = best_heading([each for each in headings if not spaced or each.category not in unfit], written, "")
    return (tops[0], heading) if heading else None


def _introduces_complement(leaf: Node, ids: range, leaves: Sequence[Node]) -> bool:
    """As the last word of "look at" does: it depends on a word outside, which depends on one inside."""
    word = leaf.word
    return word.relation in ("case", "mark") and word.head > 0 and leaves[word.head - 1].word.head in ids
