"""Languages by their codes."""

import re
import tomllib
from functools import cache
from typing import NamedTuple

from translator.errors import SourceError, quoted
from translator.resources import FIXTURES

_CODE = re.compile(r"[a-z]{2,3}(_[A-Za-z0-9]{2,8})?")


class Language(NamedTuple):
    """`tags` are the names that mean TARGET in a lexicon that translates into this language."""

    code: str
    name: str
    tags: tuple[str, ...]


@cache
def language(code: str) -> Language:
    if not _CODE.fullmatch(code):
        raise SourceError(f"{quoted(code)} is not a language code.", hint="Write it like en, heb or pt_BR.")
    known = tomllib.loads((FIXTURES / "languages.toml").read_text("utf-8"))
    base, _, region = code.partition("_")
    facts = known.get(base, {})
    name = facts.get("name", base) + (f" ({region})" if region else "")
    return Language(code, name, (*facts.get("tags", ()), base.upper()))
