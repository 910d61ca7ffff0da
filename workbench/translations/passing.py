"""Words that stand in a translation as they were written."""

from typing import Literal

from translator.translation.results import UsedLink

Passing = Literal["name", "figure", "unknown"]


def passes_as(used: UsedLink) -> Passing | None:
    """Only an unknown word is a gap in the lexicon. Signs and symbols count as figures."""
    if used.link.stored.layer:
        return None
    word = next((member.sign.word for member in used.link.sides[0] if not member.is_context), "")
    if not word[:1].isalpha():
        return "figure"
    return "unknown" if word.islower() else "name"
