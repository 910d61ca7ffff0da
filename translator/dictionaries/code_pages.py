"""The encoding of a text file that does not say."""

import codecs
import re
from itertools import islice

from charset_normalizer import from_bytes

from translator.decoding import SNIFFED_BYTES, encoding_of
from translator.dictionaries.language_names import base_code
from translator.dictionaries.reading import Question, Reading
from translator.dictionaries.sides import fit, has_letter
from translator.dictionaries.vocabulary import conventions_of

_SAMPLED_WORDS = 1_000
_NOT_ASCII = re.compile(rb"(?<![^\x00-\x3f])[\x40-\x7f]*+[\x80-\xff][\x30-\x39\x40-\xff]*+")
_SIGNS = "‘’‚“”„–—…«»€°§´¿¡\xa0"
_CHAOS = 0.5


def find_encoding(content: bytes, reading: Reading) -> str:
    """What the file shows or the user has said, else the likeliest code page of the two languages. Records it."""
    encoding = encoding_of(content[:SNIFFED_BYTES], reading.encoding)
    is_open = encoding == "utf-8" and not reading.encoding and not content.startswith(codecs.BOM_UTF8)
    if is_open and not _decodes(content, "utf-8"):
        encoding = _code_page(content, reading)
    reading.found_encoding = encoding
    return encoding


def _code_page(content: bytes, reading: Reading) -> str:
    words = [found[0][:200] for found in islice(_NOT_ASCII.finditer(content), _SAMPLED_WORDS)]
    # In damaged UTF-8, a code page would garble all that is sound. Reading it as UTF-8 names the bad line.
    if sum(_decodes(word, "utf-8") for word in words) * 3 > len(words):
        return "utf-8"
    codes = base_code(reading.target), base_code(reading.source)
    likely = dict.fromkeys(page for code in codes for page in conventions_of(code).code_pages)
    pages = [page for page in likely if _decodes(content, page)]
    # Words without any plain letter are in another script, which a Latin code page would turn into accents.
    is_latin = all(has_letter("a", code) for code in codes)
    if is_latin and sum(len(word) > 2 and min(word) > 0x7F for word in words) * 2 > len(words):
        pages = []

    def likelihood(page: str) -> tuple[float, float]:
        texts = [word.decode(page, "replace") for word in words]
        odd = [each for each in "".join(texts).lower() if not each.isascii()]
        share = sum(each in _SIGNS or any(has_letter(each, code) for code in codes) for each in odd) / max(1, len(odd))
        return round(share, 1), round(max(fit(texts, code) for code in codes), 1)

    best = max(pages, key=likelihood, default=None)
    if best and likelihood(best)[0] >= 0.5:
        return best
    # Where the languages' letters are not known, or do not fit, only the look of the text is left to go by.
    lines = b"\n".join(islice((line for line in content[: 1 << 20].splitlines() if not line.isascii()), 500))
    match = from_bytes(lines, cp_isolation=pages, threshold=_CHAOS).best() if pages and lines else None
    if match is None:
        hint = "Save it as UTF-8, or name its encoding (such as windows-1252 or windows-1255)."
        raise Question("The file is not in UTF-8, nor in a code page of the lexicon's languages.", "encoding", hint)
    names = {codecs.lookup(name).name for name in match.could_be_from_charset}
    return next((page for page in pages if codecs.lookup(page).name in names), match.encoding)


def _decodes(content: bytes, encoding: str) -> bool:
    try:
        content.decode(encoding)
    except UnicodeError:
        return False
    return True
