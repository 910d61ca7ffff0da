"""Gives any English text one tree. It is built in spaCy's labels, so the parser's way to UD's rows serves here too."""

from collections.abc import Iterator, Sequence

from translator import limits
from translator.rough.chart import Phrase, cover
from translator.rough.cutting import Form, Stretch, forms_of, mark_tag, stretches
from translator.rough.words import Capital, readings_of
from translator.text import one_line
from translator.trees.english.tokens import Token
from translator.trees.english.universal import to_words
from translator.trees.sentence import Sentence, check_length

# The chart's work on a stretch grows with the cube of its length, so a very long text gets shorter ones.
_LONGEST_STRETCH, _SHORTEST_STRETCH = 40, 10
_HEADLINE_WORDS = 4
_CLAUSE, _STRAY = "parataxis", "dep"

# A word's place, its tag, its head's place and its label.
_Link = tuple[int, str, int, str]


def parse_roughly(sentence: Sentence) -> Sentence:
    """The sentence with its words. They depend on its text alone."""
    check_length(characters=len(sentence.text))
    forms = forms_of(one_line(sentence.text))
    check_length(words=len(forms))
    marks = [mark_tag(forms, place) for place in range(len(forms))]
    longest = max(_SHORTEST_STRETCH, min(_LONGEST_STRETCH, limits.ROUGH_TREE_WORK // len(forms)))
    links: list[_Link] = []
    tops: list[_Link] = []
    for stretch in stretches(forms, marks, longest):
        for piece in _pieces(forms, stretch):
            links += _links(piece, stretch.places)
            label = piece.rule.daughters[0].label if piece.rule else _STRAY
            tops.append((stretch.places[piece.head], piece.tag, 0, label))
    root = next((top for top in tops if top[3] == _CLAUSE), tops[0] if tops else (0,))[0]
    links += [(place, tag, root, label) for place, tag, _, label in tops]
    links += [(place, mark, root, "punct") for place, mark in enumerate(marks) if mark]
    return sentence._replace(words=to_words(_tokens(forms, sorted(links), root)))


def _pieces(forms: Sequence[Form], stretch: Stretch) -> list[Phrase]:
    texts = [forms[place].text for place in stretch.places]
    is_headline = len(texts) >= _HEADLINE_WORDS and not any(text[0].islower() for text in texts)
    readings = []
    for place, text in zip(stretch.places, texts, strict=True):
        opens = place == stretch.places[0] or (forms[place - 1].text in '"“' and not forms[place - 1].space_after)
        capital: Capital = "none" if not text[0].isupper() else "free" if opens or is_headline else "telling"
        readings.append(readings_of(text, capital, stretch.is_question))
    return cover(readings, stretch.commas)


def _links(phrase: Phrase, places: Sequence[int]) -> Iterator[_Link]:
    for part, daughter in zip(phrase.daughters, phrase.rule.daughters if phrase.rule else (), strict=True):
        if part.head != phrase.head:
            yield places[part.head], part.tag, places[phrase.head], daughter.label
        yield from _links(part, places)


def _tokens(forms: Sequence[Form], links: Sequence[_Link], root: int) -> list[Token]:
    tokens = [Token(place + 1, forms[place].text, tag) for place, tag, _, _ in links]
    for token, (place, _, head, label) in zip(tokens, links, strict=True):
        token.space_after = forms[place].space_after
        if place != root:
            token.attach(tokens[head], label)
    return tokens
