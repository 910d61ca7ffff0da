"""TEI dictionaries, as FreeDict writes them."""

import re
from collections.abc import Iterator

from translator.dictionaries import sides, xml_input
from translator.dictionaries.articles import Article, Collocation
from translator.dictionaries.filing import refiled
from translator.dictionaries.language_names import base_code, is_language_name, language_named, other_languages
from translator.dictionaries.pairing import Record, Term, articles_of
from translator.dictionaries.reading import Reading
from translator.dictionaries.typed_terms import noted, without_infinitive_marker
from translator.dictionaries.vocabulary import category_marks, fixture, gender_marks
from translator.dictionaries.xml_input import Element, language_tag, line_of, name_of, text_of

NAME = "FreeDict TEI"
ROOTS = ("TEI", "TEI.2", "teiCorpus")
_ENTRIES = ("entry", "entryFree")
_TRANSLATIONS = ("trans", "translation", "translationEquivalent")
_EXAMPLES = ("example", "colloc", "phrase", "idiom")
_INFLECTED = ("infl", "inflected")
_DOMAINS = ("dom", "domain")
_HINTS = ("hint", "colloc", "subj", "obj", "syn", "hyper", "sense", "")
_WORDS_OF_AN_INDICATOR = 5
_SAMPLED_ENTRIES = 3_000
_TITLE = re.compile(r"(\w+) ?(?:[-–—/→]|->) ?(\w+)")


def read(content: bytes, reading: Reading) -> Iterator[Article]:
    is_reversed = _is_reversed(content, reading)
    codes = base_code(reading.source), base_code(reading.target)
    reader = _EntryReader(*codes[:: -1 if is_reversed else 1])
    for entry in xml_input.records(content, reading, *_ENTRIES):
        reading.records += 1
        for record in reader.records(entry):
            yield from refiled(articles_of(record.reversed() if is_reversed else record, reading), reading)


def _is_reversed(content: bytes, reading: Reading) -> bool:
    """The headwords are the left side. Tags say most, then the title, as in "English-French", and then the words."""
    ours = [base_code(reading.source), base_code(reading.target)]
    titled: list[str] = []
    heads: list[str] = []
    translations: list[str] = []
    head_codes: dict[str, None] = {}
    codes: dict[str, None] = {}
    for element in xml_input.records(content, reading, "titleStmt", *_ENTRIES, is_told=False):
        if name_of(element) == "titleStmt":
            pairs = (found.groups() for found in _TITLE.finditer(text_of(element.find("{*}title"))[:300]))
            names = next((pair for pair in pairs if all(is_language_name(each, reading) for each in pair)), ())
            titled = titled or [language_named(name, reading) for name in names]
            continue
        for record in _EntryReader("", "").records(element):
            heads += (term.text for term in record.sources)
            translations += (term.text for term in record.targets)
        head_codes |= {_inherited_code(orth): None for orth in element.iterfind("{*}form/{*}orth")}
        cits = (cit for cit in element.iter("{*}cit") if cit.get("type") in _TRANSLATIONS)
        codes |= dict.fromkeys(map(_code_of, cits))
        if len(heads) > (sides.SAMPLED if titled else _SAMPLED_ENTRIES):
            break
    left, right = [*filter(None, head_codes)], [*filter(None, codes)]
    if not (left and right):
        left, right = titled[:1], titled[1:]
    if reading.source_side or not left:
        return bool(heads) and sides.source_side(heads, translations, reading) == "right"
    for is_reversed in (False, True):
        if ours[is_reversed] in left and ours[not is_reversed] in right:
            reading.found_side = "right" if is_reversed else "left"
            return is_reversed
    raise other_languages(dict.fromkeys(left + right), reading)


def _code_of(element: Element) -> str:
    """The language that a translation is tagged with. A tag further up is that of the headwords."""
    return base_code(next(filter(None, map(language_tag, (*element[:1], element))), ""))


def _inherited_code(orth: Element) -> str:
    """The root's tag is often the language of the header, and so does not count."""
    return base_code(next(filter(None, map(language_tag, [orth, *orth.iterancestors()][:-1])), ""))


class _EntryReader:
    def __init__(self, head_code: str, code: str) -> None:
        self._head_code, self._code = head_code, code

    def records(self, entry: Element) -> list[Record]:
        """One for each sense with a translation. An entry without any gives one record, which will be skipped."""
        group = next(entry.iterancestors("{*}superEntry"), None)
        shared = [] if group is None else self._heads(group)
        found = list(self._senses(entry, shared, Term(""), line_of(entry)))
        return found or [Record(line_of(entry), self._heads(entry) or shared, ())]

    def _senses(self, element: Element, heads: list[Term], above: Term, line: int) -> Iterator[Record]:
        """Homographs, senses and related entries nest, and pass their headwords, grammar and usage down."""
        heads = self._heads(element) or heads
        about = _described(above, element, self._head_code)
        inner = [child for child in element if name_of(child) in ("sense", "hom", "re", "entry")]
        targets = list(self._translations(element))
        # Older files give the translation as a definition.
        if not targets and not inner and next(element.iterancestors("{*}sense"), None) is None:
            texts = (each.strip() for child in element.iterfind("{*}def") for each in re.split("[,;]", text_of(child)))
            targets = [Term(text) for text in texts if 0 < len(text.split()) <= _WORDS_OF_AN_INDICATOR]
        if targets:
            sources = [_as_verb(_inheriting(head, about), self._head_code) for head in heads]
            yield Record(line, sources, targets, about.indicators, about.domains, tuple(_examples(element)))
        for child in inner:
            is_own_word = name_of(child) in ("re", "entry")
            yield from self._senses(child, heads, Term("") if is_own_word else about, line_of(child))

    def _heads(self, element: Element) -> list[Term]:
        heads = []
        for form in element.iterfind("{*}form"):
            for orth in form.iter("{*}orth"):
                owner = orth.getparent()
                is_inflected = any(each.get("type") in _INFLECTED for each in orth.iterancestors("{*}form"))
                if owner is not None and not is_inflected and (text := text_of(orth)):
                    heads.append(_described(Term(text), owner, self._head_code))
        return heads

    def _translations(self, element: Element) -> Iterator[Term]:
        for child in element:
            name = name_of(child)
            if name == "trans" or (name == "cit" and child.get("type") in _TRANSLATIONS):
                if self._code and _code_of(child) not in ("", self._code):
                    continue
                about = _described(Term(""), child, self._code)
                for word in (*child.iterchildren("{*}quote", "{*}tr"), *child.iterfind("{*}form/{*}orth")):
                    if text := text_of(word):
                        yield _as_verb(about._replace(text=text), self._code)


def _inheriting(head: Term, about: Term) -> Term:
    category, gender = head.category or about.category, head.gender or about.gender
    return head._replace(category=category, gender=gender, labels=head.labels + about.labels)


def _as_verb(term: Term, code: str) -> Term:
    return without_infinitive_marker(term, code) if term.category == "VERB" else term


def _described(term: Term, element: Element, code: str) -> Term:
    """With the grammar and usage that stand directly in `element`."""
    for child in element:
        name, kind = name_of(child), child.get("type", "")
        if name == "gramGrp":
            term = _described(term, child, code)
        elif name == "pos" or (name == "gram" and kind == "pos"):
            marks = category_marks(_value_of(child))
            term = term._replace(category=marks.category, gender=term.gender or marks.gender)
        elif name in ("gen", "number") or (name == "gram" and kind in ("gen", "gender", "number")):
            if gender := gender_marks(_value_of(child), code).gender:
                genders = " ".join(dict.fromkeys(f"{term.gender} {gender}".split()))
                term = term._replace(category=term.category or "NOUN", gender=genders)
        elif name in ("usg", "note", "lbl") and (text := text_of(child)):
            if kind in _DOMAINS:
                domain = fixture("ding")["domains"].get(text.lower().rstrip("."), text.lower())
                term = term._replace(domains=(*term.domains, domain))
            elif kind in _HINTS and len(text.split()) <= _WORDS_OF_AN_INDICATOR:
                term = noted(term, text)
            elif name == "usg" and kind not in _HINTS:
                term = term._replace(labels=(*term.labels, text))
    return term


def _value_of(grammar: Element) -> str:
    return text_of(grammar) or grammar.get("norm") or grammar.get("value", "")


def _examples(element: Element) -> Iterator[Collocation]:
    for cit in element.iterfind("{*}cit"):
        if cit.get("type") in _EXAMPLES:
            source, target = text_of(cit.find("{*}quote")), text_of(cit.find("{*}cit/{*}quote"))
            if source and target:
                yield Collocation(source, target)
