"""The entries that .lrx rules go into: what they offer, and where the rules stand in their text."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import chain, count
from typing import NamedTuple

from translator.dictionaries.apertium.lrx_rules import Inexpressible, Spec
from translator.dictionaries.apertium.lrx_words import WILDCARDS, shape_wanted
from translator.dictionaries.apertium.tags import gender_of, plain_lemma
from translator.dictionaries.articles import Article
from translator.dictionaries.flat import flattened
from translator.items.kinds import Entry
from translator.rules.spelling import shape_of
from translator.rules.syntax import Statement
from translator.rules.tokens import string_literal
from translator.text import fold

PREFIX = "lrx-"
_NAME = re.compile(rf"{PREFIX}\d[\d+-]*")
_REST_OF_RULE = re.compile(r"[ \t]*(?P<comment>@[^\n]*)?\s*")


class Target(NamedTuple):
    text: str
    gender: str = ""
    frame: str = ""


class Written(NamedTuple):
    """A rule of an entry, in its three parts."""

    name: str
    instruction: str
    comment: str


def offered(entry: Entry, article: Article | None) -> list[Target]:
    """The likeliest first. The article knows the targets and genders for which the entry had no room."""
    own = tuple(each for each in entry.program.statements if not _is_imported(each))
    flat = flattened(replace(entry, program=replace(entry.program, statements=own)), Counter())
    senses = article.senses if article and flat else ()
    listed = [Target(each.text, each.gender) for sense in senses if not sense.pattern for each in sense.translations]
    genders = {each.text: each.gender for each in reversed(listed) if each.gender}
    genders |= {each.text: each.gender for each in flattened(entry, Counter()) if each.gender}
    targets = [Target(each.text, each.gender or genders.get(each.text, ""), each.frame) for each in flat]
    known = {each[:2] for each in targets}
    return targets + [each for each in dict.fromkeys(listed) if each[:2] not in known]


def named_target(spec: Spec) -> Target:
    return Target(plain_lemma(spec.lemma or ""), gender_of(spec.tags))


def target_test(spec: Spec) -> Callable[[Target], bool]:
    """Of a target's tags an entry keeps only the gender."""
    gender = gender_of(spec.tags)
    if "#" in spec.suffix + spec.contains:
        raise Inexpressible("The rule looks for # in a target, and entries do not keep that mark.")
    is_told_apart = spec.lemma is not None or spec.suffix or spec.contains or spec.case or gender
    if not is_told_apart and any(tag not in WILDCARDS for tag in spec.tags):
        raise Inexpressible("The rule tells targets apart by tags that entries do not keep.", ".".join(spec.tags))
    is_spelled = spelling_test(spec)
    return lambda target: is_spelled(target.text) and (not gender or target.gender in ("", gender))


def spelling_test(spec: Spec) -> Callable[[str], bool]:
    if spec.case:
        shape = shape_wanted(spec.case)
        return lambda text: shape_of(text) == shape and len(text) >= len(spec.case)
    piece = plain_lemma(spec.lemma or "") or spec.suffix or spec.contains
    letters = "".join(re.escape(each) if each.isupper() else f"(?i:{re.escape(each)})" for each in piece)
    start = r"\A" if spec.lemma is not None else ""
    end = r"\Z" if spec.lemma is not None or spec.suffix else ""
    search = re.compile(start + letters + end).search
    return lambda text: bool(search(text))


def put(targets: Sequence[Target]) -> str:
    """Puts the first, with the others as AMBIGUOUS."""
    first = targets[0]
    others = dict.fromkeys(each.text for each in targets if each.text != first.text)
    pairs = {
        "TARGET": string_literal(first.text),
        "TARGET-GENDER": first.gender,
        "FRAME": first.frame and string_literal(first.frame),
        "AMBIGUOUS": " ".join(map(string_literal, others)),
    }
    return "Put " + " ".join(f"({name} {value})" for name, value in pairs.items() if value)


def imported_rules(entry: Entry) -> list[Written]:
    return [
        Written(each.name, entry.text[each.span.start : each.span.end].partition(":")[2].strip(), _rest(entry, each)[0])
        for each in entry.program.statements
        if _is_imported(each)
    ]


def with_rules(entry: Entry, rules: Iterable[Written]) -> str:
    """The entry's text with these as its first rules, in place of those that were imported before."""
    statements = entry.program.statements
    start = position = statements[0].span.start
    rest = []
    for statement in filter(_is_imported, statements):
        rest.append(entry.text[position : statement.span.start])
        position = _rest(entry, statement)[1]
    body = "".join(rest) + entry.text[position:]
    taken = {fold(each.name) for each in statements if not _is_imported(each)}
    return entry.text[:start] + written_rules(rules, taken) + ("  " + body if taken else body)


def written_rules(rules: Iterable[Written], taken: Iterable[str] = ()) -> str:
    """A line for each, with a name of its own. All but the first are indented."""
    names, lines = set(taken), []
    for stem, instruction, comment in rules:
        name = next(each for each in chain([stem], (f"{stem}-{n}" for n in count(2))) if each not in names)
        names.add(name)
        lines.append(f"{name}: {instruction} {comment}".rstrip() + "\n")
    return "  ".join(lines)


def _is_imported(statement: Statement) -> bool:
    return bool(_NAME.fullmatch(statement.name))


def _rest(entry: Entry, statement: Statement) -> tuple[str, int]:
    """The comment on the rule's line, and where the text goes on."""
    rest = _REST_OF_RULE.match(entry.text, statement.span.end)
    assert rest is not None
    return rest["comment"] or "", rest.end()
