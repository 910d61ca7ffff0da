"""Reads a collocation such as "to consist of sth." or "aus etw. bestehen" as fixed words and slots."""

import re
import tomllib
from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from typing import Any, NamedTuple

from translator.resources import FIXTURES

OBJECT, INDIRECT, PREPOSITIONAL = "obj", "iobj", "pp"
_NEVER = "(?!)"
_BRACKETED = re.compile(r"\(([^()]*)\)")
# Ding's sign that a particle may stand on either side of the object.
_MOVABLE = "<>"


class Slot(NamedTuple):
    """`kind` is obj, iobj, pp, or a clause: fin, wh, inf, ing. `filler` is person, thing or self; empty for any."""

    kind: str
    prepositions: tuple[str, ...] = ()
    filler: str = ""
    case: str = ""
    is_optional: bool = False


class Pattern(NamedTuple):
    """`is_plain` is false where the words still hold a placeholder, as in "to pull sb.'s leg"."""

    words: tuple[str, ...]
    slots: tuple[Slot, ...] = ()
    is_plain: bool = True


class Grammar:
    """The conventions of one language. Without any, a pattern is only its words."""

    def __init__(self, facts: Mapping[str, Any]) -> None:
        self.infinitive_marker: str = facts.get("infinitive_marker", "")
        self.is_verb_last: bool = facts.get("verb_stands") == "last"
        self.particles = frozenset[str](facts.get("particles", ()))
        self.auxiliaries = frozenset[str](facts.get("auxiliaries", ()))
        self.determiners = frozenset[str](facts.get("determiners", ()))
        self.joiners = frozenset[str](facts.get("joiners", ()))
        self.features: Mapping[str, str] = facts.get("features", {})
        self.typical: str = facts.get("typical", "")
        self._object_case: str = facts.get("object_case", "")
        self._copulas = frozenset[str](facts.get("copulas", ()))
        self._recipient: str = facts.get("recipient", "")
        self._placeholders: Mapping[str, Mapping[str, str]] = facts.get("placeholders", {})
        self._indicating = [text for text, facts in self._placeholders.items() if "indicates" in facts]
        self._clauses: Mapping[str, str] = facts.get("clauses", {})
        one, preposition = _any_of(self._placeholders), _any_of(facts.get("prepositions", ()))
        prepositions = rf"{preposition}(?: ?/ ?{preposition})*"
        self._placeholder = re.compile(rf"(?<![^\s/(]){one}(?!\w)")
        self._prepositions = re.compile(prepositions)
        self._slot = re.compile(
            rf"(?<!\S)(?:(?P<prepositions>{prepositions}) )?"
            rf"(?:(?P<clause>{_any_of(self._clauses)})|(?P<nouns>{one}(?: ?/ ?(?:{preposition} )?{one})*))(?![^\s,/])/?"
        )
        self.parse = lru_cache(50_000)(self._parse)

    def is_only_slots(self, text: str) -> bool:
        """Whether a text in brackets is optional slots, (of sth.), and not an indicator, (of a ship)."""
        if self.is_preposition(text):
            return True
        rest = self._slot.sub("", text.replace("./", ". / "))
        return not rest.strip(" ,/;") and not any(each in text for each in self._indicating)

    def is_preposition(self, word: str) -> bool:
        return bool(self._prepositions.fullmatch(word))

    def has_placeholder(self, text: str) -> bool:
        return bool(self._placeholder.search(text))

    def verb_and_object(self, words: tuple[str, ...]) -> tuple[str, str] | None:
        """Of "keep a promise" or "ein Versprechen halten"."""
        if len(words) != 3:
            return None
        verb, determiner, noun = (words[2], *words[:2]) if self.is_verb_last else words
        return (
            (verb, noun) if determiner in self.determiners and verb not in self._copulas and "/" not in verb else None
        )

    def _parse(self, text: str, is_verb: bool) -> Pattern:
        if is_verb and self.infinitive_marker:
            text = text.removeprefix(f"{self.infinitive_marker} ")
        if " " not in text:
            return Pattern((text,))
        slots: list[Slot] = []
        rest = ""
        for index, part in enumerate(_BRACKETED.split(text)):
            if index % 2 == 0:
                slots += (self._read_slot(found, False) for found in self._slot.finditer(part))
                rest += self._slot.sub(" ", part)
            elif self.is_preposition(part):
                slots.append(Slot(PREPOSITIONAL, _alternatives(part), is_optional=True))
            elif self.is_only_slots(part):
                slots += (self._read_slot(found, True) for found in self._slot.finditer(part))
            else:
                rest += f"({part})"
        words = tuple(word for word in rest.strip(" /").split() if word not in (_MOVABLE, ","))
        if is_verb and not slots and words[1:] and self.is_preposition(words[-1]) and words[-1] not in self.particles:
            return Pattern(words[:-1], (Slot(PREPOSITIONAL, _alternatives(words[-1])),), not self.has_placeholder(rest))
        if not slots or not words:
            return Pattern(tuple(text.replace(_MOVABLE, "").split()), (), not self.has_placeholder(text))
        words = (*words[:-1], words[-1].rstrip(","))
        return Pattern(words, self._with_indirect(slots), not self.has_placeholder(rest))

    def _read_slot(self, found: re.Match[str], is_optional: bool) -> Slot:
        prepositions = _alternatives(found["prepositions"] or "")
        if found["clause"]:
            kind = PREPOSITIONAL if prepositions else self._clauses[found["clause"]]
            return Slot(kind, prepositions, is_optional=is_optional)
        nouns = [self._placeholders[each] for each in self._placeholder.findall(found["nouns"])]
        fillers = {noun["filler"] for noun in nouns}
        case = next((noun["case"] for noun in nouns if "case" in noun), "")
        case = "" if case == self._object_case and not prepositions else case
        filler = fillers.pop() if len(fillers) == 1 else ""
        return Slot(PREPOSITIONAL if prepositions else OBJECT, prepositions, filler, case, is_optional)

    def _with_indirect(self, slots: list[Slot]) -> tuple[Slot, ...]:
        """The first of two objects is the indirect one, and so is a person after the recipient's preposition."""
        objects = [index for index, slot in enumerate(slots) if slot.kind == OBJECT]
        if len(objects) > 1:
            slots[objects[0]] = slots[objects[0]]._replace(kind=INDIRECT)
        elif objects:
            for index, slot in enumerate(slots):
                if slot.prepositions == (self._recipient,) and slot.filler == "person":
                    slots[index] = slot._replace(kind=INDIRECT, prepositions=())
        return tuple(slots)


@cache
def grammar_of(language: str) -> Grammar:
    path = FIXTURES / "languages" / language.partition("_")[0] / "collocations.toml"
    return Grammar(tomllib.loads(path.read_text("utf-8")) if path.is_file() else {})


def _any_of(texts: Iterable[str]) -> str:
    return f"(?:{'|'.join(map(re.escape, sorted(texts, key=len, reverse=True))) or _NEVER})"


def _alternatives(text: str) -> tuple[str, ...]:
    return tuple(text.replace("/", " ").split())
