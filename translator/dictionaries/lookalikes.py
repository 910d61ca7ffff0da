"""Files that are no dictionaries, though their tabs, commas and semicolons make them look like tables."""

import re
from collections.abc import Sequence
from itertools import takewhile

from translator.dictionaries.reading import Reading
from translator.dictionaries.tables.headings import read_heading
from translator.items.notation import starts_with_item
from translator.items.sef_notation import begins_sef
from translator.items.sign_notation import begins_sign_item
from translator.languages import language
from translator.spreadsheets.rows import Row, tidy
from translator.suites import columns
from translator.text import fold
from translator.translate import can_translate
from translator.trees.tags import WORD_CATEGORIES

_RULE = re.compile(r'\bPut\s*(?:in \w+\s*)?\(\s*[A-Za-z-]+\s+["“]|\bThen\s*<', re.IGNORECASE)
_CATEGORY = "|".join(WORD_CATEGORIES)
_HEADING = re.compile(rf'\s*(?:(?:List|Define) [A-Z-]+ *(?:\(|$)|(?:Tree|Test) "|\w+ [^\t]* (?:{_CATEGORY})\s*$)')
_FINISH = re.compile(r"(?:^|[ >)])finish\s*(?:@|$)", re.IGNORECASE)
# An element of SEF, also in a faulty entry. Dictionaries' <abbreviations> close with the other sign.
_SEF = re.compile(r"[^\t<]*<\s*[a-z]+\s*(?:[(<]|\.?\s*$|\.\s)[^>]*$")
_SENTENCE = re.compile(r"[^\s.] ?[.?!][\"”»']?$")
_CONLLU = re.compile(r"\s*#\s*(?:sent_id|text|suite|expect\w*)\s*=|\d+\s(?:\S+\s+){5}(?:\d+|_)\s+\S+\s+\S+\s+\S+\s*$")


def is_other_notation(lines: Sequence[str]) -> bool:
    """Whether the lines are .lex, SEF or CoNLL-U, sound or not. A word list may well hold "start" and "finish"."""
    written = [line[:2_000] for line in lines if line.strip() and not line.lstrip().startswith(("@", "%"))]
    if not written or _is_conllu(written) or any(map(_SEF.match, written[:3])):
        return True
    text = "\n".join(written)
    if begins_sef("\n".join(lines), surely=True) or begins_sign_item(text):
        return True
    if any(_RULE.search(line) or line.strip() in ("Finish", "FINISH") for line in written[:50]):
        return True
    is_like_item = starts_with_item(written[0]) and written[0].lstrip().partition(" ")[0].isalpha()
    has_end = any(_FINISH.search(line) and "\t" not in line.strip() for line in written)
    is_commented = next(line for line in lines if line.strip()).lstrip().startswith("@ ")
    return is_like_item and (has_end or is_commented or bool(_HEADING.match(written[0])))


def _is_conllu(lines: Sequence[str]) -> bool:
    """Any number of comments may stand above the first row."""
    comments = list(takewhile(lambda line: line.lstrip().startswith("#"), lines))
    return any(map(_CONLLU.match, lines[: len(comments) + 3]))


def is_suite(rows: Sequence[Row], reading: Reading) -> bool:
    """A suite with a faulty header is a suite too, so that its importer says what is wrong."""
    if _holds_pairs(rows, reading):
        return True
    header = columns.find_header(iter(rows))
    if header is None or not columns.is_of_words(header):
        return _has_words_of_sentences(rows) and not any(read_heading(cell, reading).tag for cell in rows[0].cells)
    names = {fold(tidy(cell)).strip("#*:' ").removesuffix("s") for cell in header.cells} - {""}
    if "sentence" in names:
        # "word, translation, sentence" is a word list with examples.
        first = read_heading(next(filter(tidy, header.cells)), reading)
        return "target" in names or first.kind == "ignore" or len(names) < 3
    kinds = {read_heading(name, reading).kind for name in names - {"word", "target"}}
    return not kinds <= {"category", "gender", "domain", "indicator"}


def _holds_pairs(rows: Sequence[Row], reading: Reading) -> bool:
    """A dictionary too has the columns "English" and "translation", or "sentence" for its examples."""
    languages, below = (language(reading.source), language(reading.target)), iter(rows)
    header = columns.find_header(below, languages)
    if header is None or not columns.is_of_pairs(header, languages):
        return False
    names, written = columns.names_of(header, languages), columns.names_of(header)
    places = [at for at, name in enumerate(names) if name in ("sentence", "translation")]
    others = [read_heading(cell, reading) for at, cell in enumerate(header.cells) if at not in places]
    if "sentence" in written and any(each.tag or each.kind == "term" for each in others):
        return False
    if next(filter(None, written)) == "sentence":
        return True
    cells = [tidy(row.cells[at]) for row in below for at in places if at < len(row.cells) and tidy(row.cells[at])]
    if sum(bool(_SENTENCE.search(cell)) and not cell[0].islower() for cell in cells) * 4 <= len(cells) * 3:
        return False
    # Where sentences cannot be translated, a phrase book is of use only as a dictionary.
    return "lexicon" in written or "sentence" in written or can_translate(reading.source, reading.target)


def _has_words_of_sentences(rows: Sequence[Row]) -> bool:
    """Whether the rows have a sentence, then one of its words, and then more."""
    cells = [row.cells for row in rows if len(row.cells) > 2]
    found = sum(
        " " in first.strip() and tidy(second).partition("#")[0] in re.split(r"\W+", first)
        for first, second, *_ in cells
        if second.strip()
    )
    return found * 2 > len(cells) > 0
