"""The English tables in fixtures/, read on first use."""

import tomllib
from functools import cache
from typing import Any

from translator.resources import FIXTURES


@cache
def table(name: str) -> dict[str, Any]:
    return tomllib.loads((FIXTURES / "languages" / "en" / f"{name}.toml").read_text(encoding="utf-8"))


@cache
def word_class(name: str) -> frozenset[str]:
    return frozenset(table("syntax")["classes"][name])
