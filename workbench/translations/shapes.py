"""A sentence's translations and their steps, as the API gives them."""

from collections.abc import Sequence
from dataclasses import dataclass

from translator.translation import results
from workbench.links.shapes import ItemPlace, LinkOutline, SignOutline, link_outline, place, sign_outline
from workbench.translations.passing import Passing, passes_as


@dataclass
class PhraseNode:
    """Nodes come before their daughters. `father` is a position in the tree, and a leaf's `word` one in the words."""

    label: str
    rule: str
    father: int | None
    word: int | None


@dataclass
class PlacedSign:
    """`word` is a position in the words, or null where nothing is written. `rules` gave the virtual entry used."""

    text: str
    sign: SignOutline
    constants: list[int]
    word: int | None
    rules: list[str]


@dataclass
class ConstantProperty:
    constant: int
    name: str
    value: str


@dataclass
class SentenceSigns:
    """The source list or the target bag. `words` are as before contraction, and `force` is the sentence type.

    A bag that gave no sentence has no words and no tree.
    """

    words: list[str]
    signs: list[PlacedSign]
    properties: list[ConstantProperty]
    force: str
    tree: list[PhraseNode]


@dataclass
class CoverLink:
    """The numbers are positions in the signs of the two sides. `entry` and `rule` chose the target, if any did.

    `passes_as` is set for a word that stands for itself. Such a link is stored nowhere, so its layer is empty.
    """

    link: LinkOutline
    source_signs: list[int]
    context_signs: list[int]
    target_signs: list[int]
    entry: ItemPlace | None
    rule: str | None
    passes_as: Passing | None


@dataclass
class TranslationSteps:
    """The steps as far as they got."""

    analysis: SentenceSigns | None
    cover: list[CoverLink]
    bag: SentenceSigns | None


@dataclass
class SentenceTranslation:
    """Without `complete`, the grammar could not build one sentence, and pieces were joined."""

    text: str
    complete: bool
    steps: TranslationSteps


@dataclass
class FailedStep:
    """`words` are those at fault, in citation form."""

    step: results.Stage
    message: str
    hint: str
    words: list[str]
    steps: TranslationSteps


@dataclass
class DiscardedReading:
    reading: str
    reason: str


@dataclass
class TranslatedSentence:
    """Translations come best first. `failure` is set exactly where there is none.

    `doubt` says why the grammar alone could not translate a sentence that has a translation all the same.
    """

    text: str
    translations: list[SentenceTranslation]
    failure: FailedStep | None
    discarded: list[DiscardedReading]
    doubt: FailedStep | None


def translated_sentence(result: results.Result) -> TranslatedSentence:
    return TranslatedSentence(
        result.text,
        [SentenceTranslation(each.text, each.complete, _steps(each)) for each in result.translations],
        _failed(result.failure),
        [DiscardedReading(*each) for each in result.discarded],
        _failed(result.doubt),
    )


def _failed(failure: results.Failure | None) -> FailedStep | None:
    if failure is None:
        return None
    return FailedStep(failure.stage, failure.message, failure.hint, list(failure.words), _steps(failure))


def _steps(outcome: results.Translation | results.Failure) -> TranslationSteps:
    return TranslationSteps(_signs(outcome.source), list(map(_cover_link, outcome.cover)), _signs(outcome.target))


def _cover_link(used: results.UsedLink) -> CoverLink:
    entry, rule = (place(used.selection.entry), used.selection.rule) if used.selection else (None, None)
    signs = list(used.source), list(used.context), list(used.target)
    return CoverLink(link_outline(used.link), *signs, entry, rule, passes_as(used))


def _signs(side: results.Side | None) -> SentenceSigns | None:
    if side is None:
        return None
    return SentenceSigns(
        list(side.words),
        [
            PlacedSign(each.text, sign_outline(each.sign), list(each.constants), each.word, list(each.rules))
            for each in side.signs
        ],
        [
            ConstantProperty(constant, name, value)
            for constant, known in sorted(side.properties.items())
            for name, value in known.items()
        ],
        side.force,
        _flattened([side.tree] if side.tree else [], None, []),
    )


def _flattened(phrases: Sequence[results.Phrase], father: int | None, nodes: list[PhraseNode]) -> list[PhraseNode]:
    for phrase in phrases:
        nodes.append(PhraseNode(phrase.label, phrase.rule, father, phrase.word))
        _flattened(phrase.daughters, len(nodes) - 1, nodes)
    return nodes
