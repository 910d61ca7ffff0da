"""TermBase eXchange: version 2, and version 3 in both its styles."""

from collections.abc import Iterator

from translator.dictionaries import xml_input
from translator.dictionaries.articles import Article
from translator.dictionaries.language_names import other_languages, tags_for
from translator.dictionaries.pairing import Record, Term, articles_of
from translator.dictionaries.reading import Reading
from translator.dictionaries.vocabulary import category_marks, gender_marks, status_of
from translator.dictionaries.xml_input import Element, language_tag, line_of, name_of, text_of

NAME = "TBX"
ROOTS = ("martif", "tbx", "TBX")
_CONCEPTS = ("termEntry", "conceptEntry", "entry")
_LANGUAGES = ("{*}langSet", "{*}langSec", "{*}langGroup")
_TERMS = ("{*}tig", "{*}ntig", "{*}termSec", "{*}termGroup")
# The grammar of a term's parts is not the term's.
_COMPONENTS = ("termCompList", "termCompSec")
_INLINE = ("hi", "foreign", "bpt", "ept", "sc", "ec", "ph")
_STATUSES = ("administrativeStatus", "normativeAuthorization", "usageStatus", "termStatus", "status")
_ORDER: dict[tuple[str, ...], int] = {("preferred",): 0, ("deprecated",): 2}


def read(content: bytes, reading: Reading) -> Iterator[Article]:
    tags: dict[str, None] = {}
    for concept in xml_input.records(content, reading, *_CONCEPTS):
        reading.records += 1
        sections: dict[str, list[Element]] = {}
        for section in concept.iter(*_LANGUAGES):
            sections.setdefault(language_tag(section), []).append(section)
        tags |= dict.fromkeys(sections)
        # Every region's spelling is a headword, but the translations are those of one region.
        source = [section for tag in tags_for(reading.source, sections) for section in sections[tag]]
        target = [section for tag in tags_for(reading.target, sections)[:1] for section in sections[tag]]
        subjects = (text for name, text in _facts(concept) if name.lower() in ("subjectfield", "domain", "subject"))
        domains = tuple(dict.fromkeys(each.strip().lower() for text in subjects for each in text.split(";") if each))
        record = Record(line_of(concept), _terms(source), _terms(target), (), domains)
        yield from articles_of(record, reading)
    if tags and not (tags_for(reading.source, tags) and tags_for(reading.target, tags)):
        raise other_languages(tags, reading)


def _terms(sections: list[Element]) -> list[Term]:
    """The preferred ones first."""
    terms = []
    for group in (group for section in sections for group in section.iter(*_TERMS)):
        facts = dict(_facts(group))
        marks = category_marks(facts.get("partOfSpeech", ""))
        gender = gender_marks(facts.get("grammaticalGender", ""), "").gender
        status = next(filter(None, (status_of(facts.get(name, "")) for name in _STATUSES)), "")
        if text := facts.get("term"):
            is_plural = gender_marks(facts.get("grammaticalNumber", ""), "").gender == "plural"
            gender = f"{gender} plural".strip() if is_plural else gender
            terms.append(Term(text, marks.category, gender, (status,) if status in ("preferred", "deprecated") else ()))
    return sorted(terms, key=lambda term: _ORDER.get(term.labels, 1))


def _facts(element: Element) -> Iterator[tuple[str, str]]:
    """Data categories with their values. One style names them in an attribute, and the other by the element."""
    for each in element:
        name = name_of(each)
        if name in _COMPONENTS:
            continue
        if name == "note":
            # An export puts here the values that TBX-Basic does not allow: "partOfSpeech: PREP".
            category, _, value = text_of(each).partition(": ")
            if category in ("partOfSpeech", "grammaticalGender"):
                yield category, value
        elif name == "term" or all(name_of(child) in _INLINE for child in each):
            yield name if name == "term" else each.get("type", name), text_of(each)
        else:
            yield from _facts(each)
