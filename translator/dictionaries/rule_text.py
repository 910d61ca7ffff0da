"""Writes a derived entry's heading and rules in the entry language."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain, count

from translator import limits
from translator.dictionaries.articles import Article
from translator.dictionaries.cues import TRANSITIVE, Guards, object_or_clause
from translator.dictionaries.deciding import Rule
from translator.rules.tokens import string_literal
from translator.text import pieces
from translator.trees.tags import WORD_CATEGORIES

_ORDINARY_WORD = re.compile(r"\w[\w'’-]*")
_NOT_IN_LABEL = re.compile(r"[^\w-]+")
_NAME_CHARACTERS = 60


def statements(
    rules: Sequence[Rule], ambiguous: Sequence[str], clauses: Sequence[str], guards: Guards
) -> Iterator[str]:
    """`rules` end with the default. `clauses` are the kinds that count as the verb's object."""
    names = {"default", *Guards._fields}
    if guards.preposition:
        yield f"preposition: If ({guards.preposition}) Then < End; >;"
    for rule in rules[:-1]:
        is_only_transitive = rule.cues == (TRANSITIVE,)
        condition = object_or_clause(clauses) if is_only_transitive else " and ".join(c.condition for c in rule.cues)
        yield f"{_new_name(rule, names)}: If ({condition}) Then < {_put(rule)}; End; >;"
    if guards.auxiliary:
        yield f"auxiliary: If ({guards.auxiliary}) Then < End; >;"
    yield f"default: {_put(rules[-1])}{_pair('AMBIGUOUS', ambiguous)};"


def _new_name(rule: Rule, taken: set[str]) -> str:
    """After its cues, so that a later edition of the dictionary gives the same rule the same name."""
    stem = _NOT_IN_LABEL.sub("-", "-".join(cue.name for cue in rule.cues).casefold())[:_NAME_CHARACTERS].strip("-")
    stem = stem if stem[:1].isalpha() else f"area-{stem}"
    name = next(each for each in chain([stem], (f"{stem}-{number}" for number in count(2))) if each not in taken)
    taken.add(name)
    return name


def _put(rule: Rule) -> str:
    gender = f" (TARGET-GENDER {rule.option.gender})" if rule.option.gender else ""
    return f"Put (TARGET {string_literal(rule.option.target)}){gender}{_pair('FRAME', rule.governs)}"


def _pair(attribute: str, values: Sequence[str]) -> str:
    return f" ({attribute} {' '.join(map(string_literal, values))})" if values else ""


def heading_of(article: Article) -> str | None:
    """None where no heading gives the article's key."""
    headword, category = article.headword, article.category
    if len(headword) > limits.HEADWORD_CHARACTERS or not pieces(headword):
        return None
    if _ORDINARY_WORD.fullmatch(headword):
        return f"Start {article.key}"
    if category is None and headword.rpartition(" ")[2] in WORD_CATEGORIES:
        return None
    return f"Start {string_literal(headword)} {category or ''}".rstrip()
