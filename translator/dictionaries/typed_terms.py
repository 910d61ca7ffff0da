"""Terms as people type them into a cell or a gloss: "to go; to walk", "der Hund", "Bank {f} (Geld)"."""

import html
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from translator import limits
from translator.dictionaries.pairing import Term
from translator.dictionaries.patterns import grammar_of
from translator.dictionaries.vocabulary import Marks, conventions_of, fixture, gender_marks, status_of
from translator.semantics.verb_frames import frames_of
from translator.spreadsheets.rows import tidy
from translator.text import fold

_SYNONYM_WORDS = 3
_LONGEST_CELL = 10 * limits.TRANSLATION_CHARACTERS
_BRACKETS = r"\((?:[^()]|\([^()]*+\))*+\)|\[[^\[\]]*+\]|\{[^{}]*+\}|（[^（）]*+）"
_BRACKETED = re.compile(_BRACKETS)
_BETWEEN_TERMS = re.compile(rf"{_BRACKETS}|(?P<gap>[;|\n；؛、]| / )")
_COMMA = re.compile(rf"{_BRACKETS}|(?P<gap>(?<!\d)[,，،]|,(?!\d))")
_SLASH = re.compile(rf"{_BRACKETS}|(?P<gap>/)")
_PLAIN_WORD = re.compile("[A-Za-zÀ-ÖØ-öø-ſА-яא-ת-]+")
_HTML_BREAK = re.compile(r"</?(?:br|div|p|li) ?/?>")
_HTML_STYLE = re.compile(r"</?(?:[biu]|em|strong|span|font|[ou]l)(?: [^<>]*)?>")
_HTML_CHARACTER = re.compile(r"&#?\w{2,8};")
_NUMBERED = re.compile(r"(?:^|\s)\d{1,2}[.)]\s")
_SENTENCE = re.compile(r"[!?…]|\.\.\.|\w{5}\.$")
_ENDING = re.compile(r'[-–¨"]+\w{0,4}')
_FIRST_WORD = re.compile(r"(\w+['’]|\w+ )(.+)")
_BARE_GENDER = re.compile(r"(.{2,}?) ((?:n?[mf]|n|nt|m/?f)\.?(?: ?pl\.?)?|pl\.)")


class Typed(NamedTuple):
    """The cells that one record has in the language with the base code `code`."""

    cells: Sequence[str]
    code: str


def read_pair(source: Typed, target: Typed, marks: Marks) -> tuple[list[Term], list[Term]]:
    """Each side helps to read the other: beside a proverb, a comma parts no synonyms. `marks` are about both."""
    # Most rows of a long list are one word and another.
    if len(source.cells) == len(target.cells) == 1 and all(map(_PLAIN_WORD.fullmatch, (*source.cells, *target.cells))):
        return [Term(source.cells[0], marks.category)], [Term(target.cells[0], marks.category)]
    sources, targets = _listed(source), _listed(target)
    if max(sum(map(len, sources)), sum(map(len, targets))) > _LONGEST_CELL:
        # Too long to be of use. Left as they are, they pass a limit and the record is skipped.
        return [Term(" ".join(sources))], [Term(" ".join(targets))]
    if not marks.is_name and sources != targets:
        sources, targets = _parted(sources, targets, source.code), _parted(targets, sources, target.code)
    left, right = (
        [term for text in texts if (term := _annotated(text, code, marks.category)).text]
        for texts, code in ((sources, source.code), (targets, target.code))
    )
    if marks.is_name or _has_phrase(left, source.code) or _has_phrase(right, target.code):
        return left, right
    return (
        [_bare(term, source.code, right, target.code) for term in left],
        [_bare(term, target.code, left, source.code) for term in right],
    )


def noted(term: Term, note: str) -> Term:
    """With a note as its status, subject area, usage label or indicator."""
    note = note[1:-1].strip() if _BRACKETED.fullmatch(note) else note
    key = note.lower().rstrip(".")
    if status := status_of(note):
        return term if status == "admitted" else term._replace(labels=(*term.labels, status))
    if note.endswith(".") and (domain := fixture("ding")["domains"].get(key)):
        return term._replace(domains=(*term.domains, domain))
    if key in fixture("usage")["labels"]:
        return term._replace(labels=(*term.labels, key))
    return term._replace(indicators=(*term.indicators, note)) if note else term


def without_infinitive_marker(term: Term, code: str) -> Term:
    """So "to go" is the verb *go*, but "to you" is as it stands."""
    marker, _, rest = term.text.partition(" ")
    if not rest or marker.lower() != grammar_of(code).infinitive_marker:
        return term
    if term.category == "VERB" or (term.category is None and frames_of(rest.split()[0].lower(), code)):
        return term._replace(text=rest, category="VERB")
    return term


def _listed(typed: Typed) -> list[str]:
    cells = map(_without_html, typed.cells)
    lists = (
        _NUMBERED.sub(";", cell) if cell[:1] == "1" and len(_NUMBERED.findall(cell)) > 1 else cell for cell in cells
    )
    return [part for cell in lists for part in _split(cell, _BETWEEN_TERMS)]


def _without_html(cell: str) -> str:
    """Flash-card programs leave their formatting in. "R&D" and "a<b" stay."""
    cell = _HTML_STYLE.sub("", _HTML_BREAK.sub("\n", cell)) if "<" in cell else cell
    return _HTML_CHARACTER.sub(lambda found: html.unescape(found[0]), cell) if "&" in cell else cell


def _split(text: str, gaps: re.Pattern[str]) -> list[str]:
    parts, start = [], 0
    for found in gaps.finditer(text):
        if found["gap"]:
            parts.append(text[start : found.start()])
            start = found.end()
    return [part for each in (*parts, text[start:]) if (part := tidy(each))]


def _length(text: str) -> int:
    """In words. A sentence counts as long."""
    bare = _BRACKETED.sub("", text).strip()
    return _SYNONYM_WORDS + 1 if _SENTENCE.search(bare) and " " in bare else len(bare.split())


def _parted(texts: list[str], others: list[str], code: str) -> list[str]:
    """Commas and bare slashes part synonyms, but stand inside phrases too."""
    beside = max((_length(part) for other in others for part in _split(other, _COMMA)), default=0)
    slashes = {other.count("/") for other in others}
    parted: list[str] = []
    for text in texts:
        parts = _split(text, _COMMA)
        if len(parts) > 1:
            is_list = beside <= 1 or max(beside, *map(_length, parts)) <= _SYNONYM_WORDS
            parts = list(_with_their_grammar(parts, code)) if is_list else [text]
        for part in parts:
            words = _split(part, _SLASH) if "/" in part else ()
            are_words = all(len(word) > 2 and not word.isupper() and _is_one_word(word, code) for word in words)
            is_mirrored = len(words) - 1 in slashes
            parted += words if words and are_words and not is_mirrored else [part]
    return parted


def _is_one_word(text: str, code: str) -> bool:
    *before, word = _BRACKETED.sub("", text).split() or [""]
    markers = (*conventions_of(code).articles, grammar_of(code).infinitive_marker)
    return word.isalpha() and all(each in markers for each in before)


def _with_their_grammar(parts: list[str], code: str) -> Iterator[str]:
    """In "Hund, der, -e" only the first part is a term."""
    term = parts[0]
    for part in parts[1:]:
        marks = gender_marks(part, code)
        is_noun = term[0].isupper() if conventions_of(code).capital_nouns else len(parts) == 2
        if marks.is_complete and marks.gender and len(part) <= 4 and is_noun and not gender_marks(term, code).gender:
            term += f" {{{part}}}"
        elif not _ENDING.fullmatch(part):
            yield term
            term = part
    yield term


def _annotated(text: str, code: str, category: str | None) -> Term:
    term, kept, position = Term("", category), "", 0
    for found in _BRACKETED.finditer(text):
        kept += text[position : found.start()]
        position = found.end()
        note, is_attached = found[0][1:-1].strip(), found[0][0] == "(" and kept[-1:].isalnum()
        marks = gender_marks(note, code)
        if marks.is_complete and (marks.gender or not is_attached) and kept:
            term = _marked(term, marks)
        elif is_attached:
            # "colo(u)r" and "Lehrer(in)" lose their letters, but "f(x)" keeps them.
            kept += "" if note.isalpha() and kept[-3:].isalpha() and len(kept) > 2 else found[0]
        elif not kept and (note == grammar_of(code).infinitive_marker or note in conventions_of(code).articles):
            kept = f"{note} "
        elif grammar_of(code).is_only_slots(note):
            kept += found[0] if "." in note else ""
        else:
            term = noted(term, note)
    kept = " ".join((kept + text[position:]).split())
    if conventions_of(code).genders and (bare := _BARE_GENDER.fullmatch(kept)):
        kept, term = bare[1], _marked(term, gender_marks(bare[2], code))
    return term._replace(text=kept) if kept else Term(text, category)


def _marked(term: Term, marks: Marks) -> Term:
    gender = " ".join(dict.fromkeys(f"{term.gender} {marks.gender}".split()))
    return term._replace(category=term.category or marks.category, gender=gender)


def _has_phrase(terms: list[Term], code: str) -> bool:
    return any(term.text.lower() in conventions_of(code).phrases for term in terms)


def _article(term: Term, code: str) -> tuple[str, str] | None:
    """The gender that the term's article shows, and the rest of it."""
    conventions, found = conventions_of(code), _FIRST_WORD.fullmatch(term.text)
    if not found or (gender := conventions.articles.get(fold(found[1]).strip())) is None:
        return None
    rest = found[2].strip()
    # "La Paz" is a name, but "Der Hund" and "The dog" are not.
    is_noun = rest.split()[-1][0].isupper() if conventions.capital_nouns else found[1].islower() or rest[0].islower()
    if not is_noun or _length(rest) > _SYNONYM_WORDS:
        return None
    return ("" if gender == "masculine" and rest.startswith(conventions.hides_gender) else gender), rest


def _bare(term: Term, code: str, others: list[Term], other_code: str) -> Term:
    """Without the article or the infinitive's marker."""
    if " " not in term.text and "'" not in fold(term.text):
        return term
    if term.category in (None, "NOUN") and (article := _article(term, code)):
        gender, rest = article
        is_matched = any(other.gender or " " not in other.text or _article(other, other_code) for other in others)
        if is_matched or (" " not in rest and gender):
            return term._replace(text=rest, category="NOUN", gender=term.gender or gender)
    # Unmarked, "look after sb." is a verb, but "interest in sth." is not if its translation has a gender.
    is_open = term.category is None and "." in term.text and not any(other.category for other in others)
    if is_open and grammar_of(code).parse(term.text, True).slots and frames_of(term.text.split()[0], code):
        return term._replace(category="VERB")
    return without_infinitive_marker(term, code)
