"""Reads an Apertium bilingual dictionary."""

from collections.abc import Iterator, Mapping
from math import inf
from typing import NamedTuple

from translator.dictionaries.apertium.dix_pairs import Half, Spelled, Speller
from translator.dictionaries.apertium.tags import category_of, gender_of, tag_table
from translator.dictionaries.articles import Article, Sense, Translation
from translator.dictionaries.pairing import NOT_PRINTABLE, is_unprintable
from translator.dictionaries.reading import Reading, Side
from translator.dictionaries.sides import source_side
from translator.dictionaries.xml_input import Element, line_of, name_of, records, text_of
from translator.errors import SourceError
from translator.text import one_line

NAME = "Apertium .dix"
OTHER_DIRECTION = "The entry is marked for the other direction only."
PLACEHOLDER = "The entry's lemma stands for a class of words, such as the personal pronouns."
NO_WORD = "The entry has no word on one side."
# An analyser pairs bare surface forms with tagged lemmas. A bilingual dictionary has tags on both sides.
_MONOLINGUAL_SHARE = 0.8
_FOR_LSX = ("separable", "sequential")
_BILINGUAL_HINT = "Import the pair's bilingual dictionary, which is named like apertium-eng-deu.eng-deu.dix."


class _Record(NamedTuple):
    line: int
    marks: Mapping[str, str]
    spelled: Spelled
    detail: str


class _Way(NamedTuple):
    """The marks that matter when translating from one side."""

    direction: str
    sense: str
    variant: str


_WAYS: Mapping[Side, _Way] = {"left": _Way("LR", "slr", "vr"), "right": _Way("RL", "srl", "vl")}
_Usable = tuple[Half, Half, _Record]


def read(content: bytes, reading: Reading) -> Iterator[Article]:
    found = list(_records(content, reading))
    reading.records += len(found)
    firsts = [record.spelled.pairs[0] for record in found if record.spelled.pairs]
    analyses = sum(bool(pair.right.tags) and not pair.left.tags for pair in firsts)
    if analyses > _MONOLINGUAL_SHARE * len(firsts):
        raise SourceError(
            "This is a monolingual .dix: it lists the forms of words, not their translations.",
            line=found[0].line,
            hint=_BILINGUAL_HINT,
        )
    # Names are the same on both sides, and tell nothing.
    telling = [pair for pair in firsts if pair.left.text != pair.right.text]
    lefts, rights = [pair.left.text for pair in telling], [pair.right.text for pair in telling]
    side = source_side(lefts, rights, reading) if firsts else "left"
    by_homograph: dict[tuple[str, str | None], list[_Usable]] = {}
    for record in found:
        for source, target in _usable(record, side, reading):
            by_homograph.setdefault((source.text, category_of(source.tags)), []).append((source, target, record))
    first_variant = next(filter(None, (_variant(record, _WAYS[side]) for record in found)), "")
    for homograph, pairs in by_homograph.items():
        yield Article(*homograph, _senses(pairs, _WAYS[side], first_variant))


def _records(content: bytes, reading: Reading) -> Iterator[_Record]:
    speller = Speller()
    for element in records(content, reading, "pardef", "e"):
        if element.getroottree().getroot().get("type") in _FOR_LSX:
            message = "This file is for lsx-comp: it regroups the words of one language, and translates none."
            raise SourceError(message, line=1, hint=_BILINGUAL_HINT)
        if name_of(element) == "pardef":
            speller.define(element)
        else:
            spelled = speller.spell(element)
            marks = {str(name): one_line(str(value)) for name, value in element.items()}
            yield _Record(line_of(element), marks, spelled, _shown(element, spelled))


def _shown(entry: Element, spelled: Spelled) -> str:
    if spelled.pairs:
        return one_line(f"{spelled.pairs[0].left.text} – {spelled.pairs[0].right.text}")
    return " ".join(filter(None, (text_of(part) or part.get("n") for part in entry.iter("l", "r", "i", "re", "par"))))


def _usable(record: _Record, side: Side, reading: Reading) -> list[tuple[Half, Half]]:
    """The source and the target of each pair that translates a word from this side."""
    usable, fault = [], OTHER_DIRECTION
    for pair in record.spelled.pairs:
        if _WAYS[side].direction in pair.directions:
            halves = (pair.left, pair.right) if side == "left" else (pair.right, pair.left)
            source, target = (Half(one_line(half.text), half.tags) for half in halves)
            if not source.text or not target.text:
                fault = NO_WORD
            elif source.text in tag_table().placeholders or target.text in tag_table().placeholders:
                fault = PLACEHOLDER
            elif is_unprintable(source.text + target.text):
                fault = NOT_PRINTABLE
            else:
                usable.append((source, target))
    if not usable:
        reading.skip(record.line, record.spelled.fault or fault, record.detail)
    elif record.spelled.fault:
        reading.skip(record.line, f"Some of the entry's pairs are left out. {record.spelled.fault}", record.detail)
    return usable


def _senses(pairs: list[_Usable], way: _Way, first_variant: str) -> tuple[Sense, ...]:
    """A sense for each target. The file's own choice is preferred: the lightest, else the one marked D."""
    ranks = [_rank(record, way, first_variant) for _, _, record in pairs]
    best, worst = min(ranks), max(ranks)
    senses: dict[tuple[str, str], Sense] = {}
    for rank, (_, target, record) in sorted(zip(ranks, pairs, strict=True), key=lambda each: each[0]):
        labels = ("preferred",) * (rank == best != worst) + tuple(filter(None, [_variant(record, way)]))
        translation = Translation(target.text, gender_of(target.tags), labels)
        senses.setdefault(translation[:2], Sense((translation,), line=record.line))
    return tuple(senses.values())


def _rank(record: _Record, way: _Way, first_variant: str) -> tuple[float, bool, bool]:
    try:
        weight = min(inf, float(record.marks.get("w", 0)))
    except ValueError:
        weight = 0
    is_default = record.marks.get(way.sense, "").split()[-1:] == ["D"]
    return weight, not is_default, _variant(record, way) not in ("", first_variant)


def _variant(record: _Record, way: _Way) -> str:
    """The variety of the target language that the entry is for."""
    return record.marks.get(way.variant) or record.marks.get("alt") or record.marks.get("v", "")
