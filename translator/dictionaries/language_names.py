"""Languages as files name them: en, eng, ger, he_IL, zxx-Latn, German, Deutsch, alemán."""

import re
from collections.abc import Collection, Iterable
from functools import lru_cache

from babel import Locale, UnknownLocaleError
from langcodes import Language

from translator.dictionaries.reading import Reading
from translator.dictionaries.vocabulary import fixture
from translator.errors import SourceError
from translator.text import searchable

_TAG = re.compile(r"([a-z]{2,3})(?:[-_][a-z0-9]{1,8})*")
_UNNAMED = re.compile("zxx|und|mis|q[a-t][a-z]|x|")
_LISTED = 20
# Files use either of each pair for the same language.
_SAME = {"nb": "no", "cmn": "zh", "swh": "sw", "arb": "ar", "pes": "fa", "zsm": "ms", "tl": "fil"}


@lru_cache(maxsize=1_000)
def base_code(tag: str) -> str:
    """The shortest code of a tag's language, without script or region. Empty for what is no tag."""
    if not (match := _TAG.fullmatch(tag.strip().lower())):
        return ""
    code = Language.get(match[1]).language or match[1]
    return _SAME.get(code, code)


def language_named(text: str, reading: Reading) -> str:
    """The base code for a name or a tag. Most short words are some rare language's code, so rare ones must be ours."""
    ours = base_code(reading.source), base_code(reading.target)
    if code := _codes_by_name(*ours).get(searchable(text)):
        return code
    code = base_code(text)
    return code if code in ours or (len(code) == 2 and code in Locale("en").languages) else ""


def is_language_name(text: str, reading: Reading) -> bool:
    return searchable(text) in _codes_by_name(base_code(reading.source), base_code(reading.target))


def tags_for(code: str, tags: Iterable[str]) -> list[str]:
    """Those of `tags` that are in the lexicon's language `code`: its own region first, then the rest in order."""
    wanted = code.lower().replace("_", "-")
    same = (tag for tag in tags if base_code(tag) == base_code(code))
    return sorted(same, key=lambda tag: tag.lower().replace("_", "-").partition("-")[2] != wanted.partition("-")[2])


def is_unnamed(tag: str) -> bool:
    """Whether it is one of the codes for a language that has none."""
    return bool(_UNNAMED.fullmatch(tag.lower().partition("-")[0]))


def described(tag: str) -> str:
    name = "an unnamed language" if is_unnamed(tag) else Locale("en").languages.get(base_code(tag))
    return f"{name} ({tag[:40]})" if name and tag else name or tag[:40]


def listed(tags: Collection[str]) -> str:
    *first, last = [*map(described, list(tags)[:_LISTED])] + ["others"] * (len(tags) > _LISTED) or ["no named language"]
    return f"{', '.join(first)} and {last}" if first else last


def other_languages(tags: Collection[str], reading: Reading) -> SourceError:
    return SourceError(
        f"The file has {listed(tags)}, but the lexicon translates {described(reading.source)} "
        f"into {described(reading.target)}.",
        hint="Import it into a lexicon for two of its languages.",
    )


@lru_cache(maxsize=20)
def _codes_by_name(source: str, target: str) -> dict[str, str]:
    codes: dict[str, str] = {}
    for spoken in (source, target, *fixture("headings")["languages"]):
        for code, name in _names_in(spoken):
            if len(code) == 2 or code in (source, target):
                codes.setdefault(name, _SAME.get(code, code))
    return codes


@lru_cache(maxsize=100)
def _names_in(code: str) -> list[tuple[str, str]]:
    try:
        return [(each, searchable(name)) for each, name in Locale(code).languages.items() if "_" not in each]
    except (UnknownLocaleError, ValueError):
        return []
