"""LIFT, the lexicon format of FieldWorks, WeSay and The Combine."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from translator.dictionaries import sides, xml_input
from translator.dictionaries.articles import Article, Collocation
from translator.dictionaries.filing import refiled
from translator.dictionaries.language_names import base_code, is_unnamed, other_languages, tags_for
from translator.dictionaries.pairing import Record, articles_of
from translator.dictionaries.reading import Question, Reading
from translator.dictionaries.typed_terms import Typed, read_pair
from translator.dictionaries.vocabulary import Marks, category_marks, gender_marks
from translator.dictionaries.xml_input import Element, language_tag, line_of, text_of
from translator.text import one_line

NAME = "LIFT"
ROOTS = ("lift",)
_WORDS_OF_A_HEADWORD = 4
_NOT_SPELLING = re.compile(r"fonipa|-x-(?:audio|etic|emic)|zxxx", re.IGNORECASE)
_GRAMMATICAL_GLOSS = re.compile(r"[A-Z\d+.:/ -]{2,}|\d")
_JOINED_WORDS = re.compile(r"_|(?<=[^\W\d_]{2})\.(?=[^\W\d_]{2})")
_NUMBER = re.compile(r"^[\d.]+ ")


class _Side(NamedTuple):
    """Where one of the lexicon's languages is: in the entries' forms or in their glosses, under these tags."""

    code: str
    tags: list[str]
    is_vernacular: bool


def read(content: bytes, reading: Reading) -> Iterator[Article]:
    forms: Counter[str] = Counter()
    glosses: Counter[str] = Counter()
    for entry in xml_input.records(content, reading, "entry", is_told=False):
        forms.update(map(language_tag, (*entry.iterfind("lexical-unit/form"), *entry.iterfind("citation/form"))))
        for path in (".//gloss", ".//definition/form", ".//reversal/form"):
            glosses.update(map(language_tag, entry.iterfind(path)))
    source, target = _sides([tag for tag, _ in forms.most_common()], [tag for tag, _ in glosses.most_common()], reading)
    for entry in xml_input.records(content, reading, "entry"):
        reading.records += 1
        if entry.get("dateDeleted"):
            reading.skip(line_of(entry), "The entry is marked as deleted.", entry.get("id", ""))
            continue
        for record in _records(entry, source, target):
            yield from refiled(articles_of(record, reading), reading)


def _sides(forms: list[str], glosses: list[str], reading: Reading) -> tuple[_Side, _Side]:
    """The forms are the left side. Two gloss languages make a dictionary too."""
    source, target = base_code(reading.source), base_code(reading.target)
    forms.sort(key=lambda tag: bool(_NOT_SPELLING.search(tag)))
    spelt = [tag for tag in forms if not _NOT_SPELLING.search(tag)] or forms
    unnamed = [tag for tag in forms if is_unnamed(tag)]
    glossed = tags_for(reading.source, glosses), tags_for(reading.target, glosses)
    written = [tags_for(code, forms) for code in (reading.source, reading.target)]
    if not any(written) and not all(glossed):
        # Field linguists often leave their language without a code. A lexicon for a major language is not for that.
        written = [unnamed * (not sides.has_word_list(code)) for code in (source, target)]
    if reading.source_side:
        written = [written[0] or spelt, []] if reading.source_side == "left" else [[], written[1] or spelt]
    if written[0] and glossed[1]:
        reading.found_side = "left"
        return _Side(source, written[0], True), _Side(target, glossed[1], False)
    if written[1] and glossed[0]:
        reading.found_side = "right"
        return _Side(source, glossed[0], False), _Side(target, written[1], True)
    if not all(glossed) and (forms or glosses):
        error = other_languages(dict.fromkeys(forms + glosses), reading)
        if unnamed and any(glossed) and not reading.source_side:
            hint = "If the language without a code is the lexicon's, say its side: the entries' forms are on the left."
            raise Question(error.message, "source_side", hint)
        raise error
    return _Side(source, glossed[0], False), _Side(target, glossed[1], False)


def _records(entry: Element, source: _Side, target: _Side) -> Iterator[Record]:
    senses = [
        sense
        for sense in entry.iter("sense", "subsense")
        if sense.find("subsense") is None or sense.find("gloss") is not None
    ]
    for sense in senses or [entry]:
        grammar = next(
            (found for each in (sense, *sense.iterancestors()) for found in each.iterfind("grammatical-info")), None
        )
        marks = Marks() if grammar is None else category_marks(grammar.get("value", ""))
        sources, targets = read_pair(
            Typed(_texts(entry, sense, source, is_headword=True), source.code),
            Typed(_texts(entry, sense, target, is_headword=False), target.code),
            marks,
        )
        if not source.is_vernacular and not _glosses(sense, source):
            sources = [term for term in sources if len(term.text.split()) <= _WORDS_OF_A_HEADWORD]
        if target.is_vernacular and grammar is not None:
            gender = marks.gender or gender_marks(" ".join(_traits(grammar, "gender")), target.code).gender
            targets = [term._replace(gender=gender or term.gender) for term in targets]
        domains = tuple(_NUMBER.sub("", value).lower() for value in _traits(sense, "domain"))
        yield Record(line_of(sense), sources, targets, (), domains, tuple(_examples(sense, source, target)))


def _texts(entry: Element, sense: Element, side: _Side, *, is_headword: bool) -> list[str]:
    if side.is_vernacular:
        # An affix's citation form lacks the hyphen that keeps it from being taken for a word.
        is_affix = any(value.endswith("fix") for value in _traits(entry, "morph-type"))
        units = ("lexical-unit", "citation") if is_affix else ("citation", "lexical-unit")
        found = ((text for unit in units for text in _in(entry.iterfind(f"{unit}/form"), [tag])) for tag in side.tags)
        return [text for each in found if (text := next(each, ""))][: None if is_headword else 1]
    glosses = _glosses(sense, side) + _in(sense.iterfind("reversal/form"), side.tags) * is_headword
    definitions = _in(sense.iterfind("definition/form"), side.tags)
    return list(dict.fromkeys(glosses)) or definitions or _in(sense.iterfind("gloss"), side.tags)


def _glosses(sense: Element, side: _Side) -> list[str]:
    """Without labels for interlinear text, such as 1PL, which are no words."""
    glosses = _in(sense.iterfind("gloss"), side.tags)
    return [_JOINED_WORDS.sub(" ", gloss) for gloss in glosses if not _GRAMMATICAL_GLOSS.fullmatch(gloss)]


def _in(forms: Iterable[Element], tags: list[str]) -> list[str]:
    """The texts under the first of the tags that has any. Before LIFT 0.12, a form held its text directly."""
    texts: dict[str, list[str]] = {}
    for form in forms:
        if text := text_of(next(form.iterfind("text"), form)):
            texts.setdefault(language_tag(form), []).append(text)
    return next((texts[tag] for tag in tags if tag in texts), [])


def _traits(element: Element, name: str) -> list[str]:
    traits = (trait for trait in element.iterfind("trait") if name in trait.get("name", "").lower())
    return [value for trait in traits if (value := one_line(trait.get("value", "")))]


def _examples(sense: Element, source: _Side, target: _Side) -> Iterator[Collocation]:
    for example in sense.iterfind("example"):
        left, right = (
            _in(example.iterfind("form" if side.is_vernacular else "translation/form"), side.tags)
            for side in (source, target)
        )
        if left and right:
            yield Collocation(left[0], right[0])
