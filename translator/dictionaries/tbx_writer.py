"""Writes TBX-Basic, version 3, in the DCA style: a concept for each entry."""

from collections import Counter
from collections.abc import Iterable, Iterator
from xml.sax.saxutils import escape

from translator.dictionaries.flat import flattened
from translator.items.kinds import Entry

_PARTS_OF_SPEECH = {"NOUN": "noun", "VERB": "verb", "ADJ": "adjective", "ADV": "adverb"}
_GENDERS = {gender: gender for gender in ("masculine", "feminine", "neuter")}
_HEAD = """\
<?xml version="1.0" encoding="UTF-8"?>
<tbx type="TBX-Basic" style="dca" xml:lang="en" xmlns="urn:iso:std:iso:30042:ed-2">
  <tbxHeader>
    <fileDesc>
      <sourceDesc>
        <p>Exported from Lexwright</p>
      </sourceDesc>
    </fileDesc>
  </tbxHeader>
  <text>
    <body>
"""
_FOOT = "    </body>\n  </text>\n</tbx>\n"


def write(entries: Iterable[Entry], source: str, target: str, omitted: Counter[str]) -> Iterator[str]:
    yield _HEAD
    for number, entry in enumerate(entries, 1):
        if not (targets := flattened(entry, omitted)):
            continue
        omitted.update("frames" for each in targets if each.frame)
        category = _picked("partOfSpeech", entry.category or "", _PARTS_OF_SPEECH)
        translations = (
            _term(
                each.text,
                *category,
                *_picked("grammaticalGender", each.gender, _GENDERS),
                _term_note("administrativeStatus", f"{'preferred' if each.is_default else 'admitted'}Term-admn-sts"),
            )
            for each in targets
        )
        sections = _section(source, _term(entry.headword, *category)) + _section(target, "".join(translations))
        yield f'      <conceptEntry id="c{number}">\n{sections}      </conceptEntry>\n'
    yield _FOOT


def _section(language: str, terms: str) -> str:
    return f'        <langSec xml:lang="{language.replace("_", "-")}">\n{terms}        </langSec>\n'


def _term(text: str, *facts: str) -> str:
    # The schema wants a term's plain notes after its typed ones.
    lines = (f"<term>{escape(text)}</term>", *sorted(facts, key=lambda fact: fact.startswith("<note")))
    return "          <termSec>\n" + "".join(f"            {line}\n" for line in lines) + "          </termSec>\n"


def _picked(category: str, value: str, allowed: dict[str, str]) -> list[str]:
    """A value that is not on TBX-Basic's list is "other", and a note says which."""
    if value in allowed:
        return [_term_note(category, allowed[value])]
    return [_term_note(category, "other"), f"<note>{category}: {escape(value)}</note>"] if value else []


def _term_note(category: str, value: str) -> str:
    return f'<termNote type="{category}">{value}</termNote>'
