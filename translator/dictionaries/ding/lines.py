"""From the lines of a Ding file to articles."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from io import BytesIO
from itertools import chain, islice

from translator import limits
from translator.decoding import read_lines
from translator.dictionaries.articles import Article, Collocation, Sense, Translation
from translator.dictionaries.ding.terms import Side, Term, marks_table, read_side, spellings
from translator.dictionaries.filing import headword_of
from translator.dictionaries.pairing import NOT_PRINTABLE, is_unprintable, printable
from translator.dictionaries.patterns import Grammar, grammar_of
from translator.dictionaries.reading import Reading
from translator.dictionaries.sides import source_side
from translator.errors import SourceError
from translator.semantics.verb_frames import frames_of

NAME = "Ding"
_SIDES, _PARTS = "::", "|"
_SAMPLED_LINES = 2_000
_LINES_PER_REPORT = 2_000
_HEADWORD_WORDS = 6
_SENTENCE = re.compile(r"[!?…]|[a-z]{4}\.(?: |$)|\.\.\.")
_WORDS = re.compile(r"[^\W\d_]{2,}")


def recognises(lines: Sequence[str]) -> bool:
    written = [line for line in lines if line.strip() and not line.startswith("#")]
    return sum(line.count(_SIDES) == 1 and "\t" not in line.strip() for line in written) * 2 > len(written)


def read(content: bytes, reading: Reading) -> Iterator[Article]:
    total = content.count(b"\n") + 1
    numbered = enumerate(read_lines(BytesIO(content), reading.found_encoding or reading.encoding), 1)
    lines = ((number, line) for number, line in numbered if line.strip() and not line.startswith("#"))
    first = list(islice(lines, _SAMPLED_LINES))
    halves = [line.split(_SIDES) for _, line in first if line.count(_SIDES) == 1]
    if not halves:
        raise SourceError("No line has two sides.", line=1, hint="A line looks like: Haus {n} :: house")
    left, right = ([word for each in halves for word in _WORDS.findall(each[side])[:1]] for side in (0, 1))
    reader = _LineReader(reading, is_reversed=source_side(left, right, reading) == "right")
    for number, line in chain(first, lines):
        reading.records += 1
        if reading.records % _LINES_PER_REPORT == 0:
            reading.progress(min(1, number / total))
        yield from reader.articles(number, line)


class _LineReader:
    def __init__(self, reading: Reading, is_reversed: bool) -> None:
        self._reading = reading
        self._is_reversed = is_reversed
        self._source, self._target = grammar_of(reading.source), grammar_of(reading.target)

    def articles(self, number: int, line: str) -> list[Article]:
        """A line's first part, and any later one with a part of speech, has headwords. The rest illustrate them."""
        if len(line) > limits.DING_LINE_CHARACTERS:
            self._reading.skip(number, f"The line is longer than {limits.DING_LINE_CHARACTERS:,} characters.", line)
            return []
        if is_unprintable(line):
            self._reading.skip(number, NOT_PRINTABLE, printable(line))
            return []
        halves = [half.split(_PARTS) for half in line.split(_SIDES)]
        if len(halves) != 2 or len(halves[0]) != len(halves[1]):
            self._reading.skip(number, "The line does not have two sides with the same number of parts.", line)
            return []
        articles: list[Article] = []
        collocations: list[Collocation] = []
        domains: tuple[str, ...] = ()
        for place, (written, translated) in enumerate(zip(*halves[:: -1 if self._is_reversed else 1], strict=True)):
            source, target = read_side(written, self._source), read_side(translated, self._target)
            if not all(0 < len(side.terms) <= limits.TERMS_PER_MEANING for side in (source, target)):
                continue
            categories = self._categories(source, target)
            if place and _is_inflection(source, target, categories, articles[-1:]):
                continue
            domains = domains if place else source.domains + target.domains
            found = []
            if not place or categories != [None] or " " not in source.terms[0].text:
                found = list(self._headwords(source, target, categories, domains, number, is_main=not place))
            articles += found
            if not found:
                collocations.append(Collocation(_joined(source), _joined(target)))
        if not articles:
            self._reading.skip(number, "The line has a sentence or a free phrase, but no headword.", line)
        return _illustrated(articles, collocations) if collocations and articles else articles

    def _categories(self, source: Side, target: Side) -> list[str | None]:
        marks = tuple(mark for side in (source, target) for term in side.terms for mark in term.marks)
        categories = _categories_of(marks)
        for side, grammar, language in (
            (source, self._source, self._reading.source),
            (target, self._target, self._reading.target),
        ):
            marker, *rest = side.terms[0].text.split(" ", 2)
            if marker == grammar.infinitive_marker and rest and frames_of(rest[0], language):
                # A gender there is that of a noun inside the phrase.
                return ["VERB"] if categories in ([None], ["NOUN"]) or "VERB" in categories else categories
        return categories

    def _headwords(
        self,
        source: Side,
        target: Side,
        categories: list[str | None],
        domains: tuple[str, ...],
        number: int,
        is_main: bool,
    ) -> Iterator[Article]:
        domains = tuple(dict.fromkeys(domains + source.domains + target.domains))
        if "VERB" in categories:
            if noun := _take_shared_object(source.terms, self._source):
                source.indicators += (noun,)
            if noun or not any(self._source.parse(term.text, True).words[1:] for term in source.terms):
                _take_shared_object(target.terms, self._target)
            _share_complements(source.terms, self._source)
            _share_complements(target.terms, self._target)
        translations = _translations(target, self._target)
        for rank, term in enumerate(source.terms):
            if _SENTENCE.search(term.text) and " " in term.text:
                continue
            labels = term.labels + _grammar_labels(term.marks)
            sense = Sense(translations, "", source.indicators, domains, labels, (), number, rank + (not is_main))
            for category in categories:
                words = headword_of(term.text, category, sense, self._source, self._target)
                for headword in spellings(words) if words and words.count(" ") < _HEADWORD_WORDS else ():
                    is_bare = term.text in (words, f"{self._source.infinitive_marker} {words}")
                    yield Article(headword, category, (sense if is_bare else sense._replace(pattern=term.text),))


def _take_shared_object(terms: list[Term], grammar: Grammar) -> str:
    """In "to flood; to deluge an area" the noun is a typical object of all the verbs. Takes it off, and returns it."""
    end, *others = terms[:: 1 if grammar.is_verb_last else -1]
    split = grammar.verb_and_object(grammar.parse(end.text, True).words)
    if not split or not others or any(grammar.parse(term.text, True).words[1:] for term in others):
        return ""
    end.text = split[0]
    for term in terms:
        term.marks += ("vt",)
    return split[1]


def _share_complements(terms: list[Term], grammar: Grammar) -> None:
    """In "to cover; to sheathe sth." and "etw. einhüllen; umhüllen" the slots are written once, for all the verbs."""
    end = terms[0 if grammar.is_verb_last else -1]
    pattern = grammar.parse(end.text, True)
    if not pattern.slots or len(pattern.words) > 1 or len(terms) == 1:
        return
    for term in terms:
        own = grammar.parse(term.text, True)
        if not own.slots and len(own.words) == 1:
            before, _, after = end.text.rpartition(pattern.words[0])
            term.text = before + own.words[0] + after


def _is_inflection(source: Side, target: Side, categories: list[str | None], latest: list[Article]) -> bool:
    """Plurals, participles and the like follow their word, and the tree's lemmas stand for them."""
    if categories == ["NOUN"]:
        return all(mark == "pl" for side in (source, target) for term in side.terms for mark in term.marks)
    if categories != [None]:
        return False
    first = source.terms[0].text
    if latest and latest[0].category == "VERB":
        return first.count(" ") < 3 and not _SENTENCE.search(first)
    return " " not in first and (not latest or latest[0].category in ("NOUN", "ADJ", "ADV", None))


def _translations(target: Side, grammar: Grammar) -> tuple[Translation, ...]:
    """A verb's mark stands after the last of the synonyms that it is about."""
    translations: list[Translation] = []
    valency: tuple[str, ...] = ()
    for term in reversed(target.terms):
        valency = _grammar_labels(term.marks) or valency
        texts = spellings(term.text) if "/" in term.text and not grammar.has_placeholder(term.text) else ()
        for text in reversed(texts or [term.text]):
            translations.append(Translation(text, _gender(term.marks), term.labels + valency))
    return tuple(reversed(translations))


def _illustrated(articles: list[Article], collocations: list[Collocation]) -> list[Article]:
    """Each collocation goes to the first headword that it holds, else to the line's first."""
    shares: dict[int, list[Collocation]] = {}
    for collocation in collocations:
        holders = (
            index
            for index, each in enumerate(articles[: limits.TERMS_PER_MEANING])
            if each.headword in collocation.source
        )
        shares.setdefault(next(holders, 0), []).append(collocation)
    for index, own in shares.items():
        articles[index] = articles[index]._replace(senses=(articles[index].senses[0]._replace(collocations=(*own,)),))
    return articles


def _joined(side: Side) -> str:
    return "; ".join(term.text for term in side.terms)


@lru_cache(maxsize=5_000)
def _categories_of(marks: tuple[str, ...]) -> list[str | None]:
    named = [each for mark in marks for each in marks_table("categories").get(mark, "").split()]
    return [*dict.fromkeys(named)] or ["NOUN" if marks else None]


@lru_cache(maxsize=5_000)
def _gender(marks: tuple[str, ...]) -> str:
    return " ".join(dict.fromkeys(marks_table("genders")[mark] for mark in marks if mark in marks_table("genders")))


@lru_cache(maxsize=5_000)
def _grammar_labels(marks: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(marks_table("grammar")[mark] for mark in marks if mark in marks_table("grammar"))
