"""Cuts text into tokens as a treebank does, and those into stretches short enough for the chart."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from translator.text import fold
from translator.trees.english.tables import table

# Not \w, which would cut words at combining marks.
_LETTER = r"[^\s!-/:-@\[-^`{-~¡-¿‐-‧‰-⁞€、。،؟]"
_ADDRESS = r"(?:https?://|www\.)\S*[\w/]|[\w.+-]{1,64}@\w[\w.-]*\w"
_WORD = rf"{_LETTER}+(?:(?:[-‐‑'’&.]|(?<=\d)[,:/](?=\d)){_LETTER}+)*"


class Form(NamedTuple):
    text: str
    space_after: bool


class Stretch(NamedTuple):
    """The places of its words among the tokens, and for each whether a comma or the like stands before it."""

    places: list[int]
    commas: list[bool]
    is_question: bool = False


def forms_of(text: str) -> list[Form]:
    forms = []
    for found in _token_pattern().finditer(text):
        *joined, last = _parts(found[0])
        forms += [*(Form(each, False) for each in joined), Form(last, text[found.end() : found.end() + 1] in " ")]
    return forms


def mark_tag(forms: Sequence[Form], place: int) -> str:
    """The Penn tag of a punctuation mark; nothing for a word."""
    text = fold(forms[place].text)
    if text == "'" and place and not forms[place - 1].space_after and _is_possessive(forms, place):
        return ""
    if any(map(str.isalnum, text)) or text in table("rough-words")["tokens"]["signs"]:
        return ""
    marks: dict[str, str] = table("rough-words")["marks"]
    return next((tag for tag, signs in marks.items() if text in signs.split() or text[:2] in signs.split()), "NFP")


def stretches(forms: Sequence[Form], marks: Sequence[str], longest: int) -> Iterator[Stretch]:
    tokens = table("rough-words")["tokens"]
    stretch, has_comma = Stretch([], []), False
    for place, (form, mark) in enumerate(zip(forms, marks, strict=True)):
        if not mark:
            stretch.places.append(place)
            stretch.commas.append(has_comma)
            has_comma = False
        elif mark == "." or form.text in tokens["breaks"]:
            yield from _shortened(stretch._replace(is_question="?" in form.text), longest)
            stretch = Stretch([], [])
        else:
            has_comma = has_comma or mark in tokens["pauses"]
    yield from _shortened(stretch, longest)


def _shortened(stretch: Stretch, longest: int) -> Iterator[Stretch]:
    places, commas, is_question = stretch
    while places:
        cut = longest
        if len(places) > longest:
            cut = next((each for each in range(longest, longest // 3, -1) if commas[each]), longest)
        yield Stretch(places[:cut], commas[:cut], is_question)
        places, commas = places[cut:], commas[cut:]


def _is_possessive(forms: Sequence[Form], place: int) -> bool:
    """An apostrophe after a plural, unless it closes a quotation."""
    is_quoted = any(each.text in "'‘" and not each.space_after for each in forms[:place])
    return not is_quoted and fold(forms[place - 1].text).endswith(table("rough-words")["tokens"]["plural"])


@cache
def _token_pattern() -> re.Pattern[str]:
    short = "|".join(table("rough-words")["tokens"]["abbreviations"].split())
    dotted = rf"(?i:{short})\.|(?:[A-Za-z]\.){{2,}}|[A-HJ-Z]\.(?= [A-Z])"
    return re.compile(rf"{_ADDRESS}|{dotted}|{_WORD}|[.?!]+|-+|\S")


def _parts(word: str) -> list[str]:
    tokens = table("rough-words")["tokens"]
    folded = fold(word)
    if len(folded) == len(word) and (first := tokens["fused"].get(folded)):
        return [word[: len(first)], word[len(first) :]]
    clitics: list[str] = []
    while clitic := next((each for each in tokens["clitics"] if fold(word[1:][-len(each) :]) == each), None):
        clitics.insert(0, word[-len(clitic) :])
        word = word[: -len(clitic)]
    return [word, *clitics]
