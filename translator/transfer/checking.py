"""What is wrong with a sign, a link or a rule, and which items depend on one."""

from collections.abc import Iterator
from itertools import islice

from translator.errors import SourceError, Span, did_you_mean, quoted
from translator.items import sign_kinds
from translator.items.kinds import Kind
from translator.items.notation import parse_item
from translator.items.sign_kinds import SIGN_KINDS, SignItem, main_term
from translator.items.source import ItemSource, StoredItem
from translator.signs.notation import name_literal
from translator.transfer import link_rules, schemas
from translator.transfer.bilexicon import Bilexicon
from translator.transfer.core import VERB, Fault, is_a, placed
from translator.transfer.defaults import ends_like_a_verb
from translator.transfer.links import Link
from translator.transfer.signs import LexicalRule, Sign

_RECHECKED_DEPENDANTS = 30
_NAMED = 5


def expand(bilexicon: Bilexicon, item: SignItem, stored: StoredItem) -> Sign | LexicalRule | Link | None:
    """Raises a `SourceError` that points into the item. Link rules and schemas have no structure."""
    try:
        with placed(Span(0, 1)):
            if isinstance(item, sign_kinds.Link):
                return bilexicon.link(stored)
            if isinstance(item, sign_kinds.LinkRule):
                link_rules.check(bilexicon.linker, item)
                return None
            assert isinstance(item, sign_kinds.Sign | sign_kinds.LexicalRule | sign_kinds.Schema)
            code, span = item.written.language
            if code not in bilexicon.languages:
                hint = f"Its languages are {' and '.join(dict.fromkeys(bilexicon.languages))}."
                raise Fault(span, f"This lexicon has no words of the language {quoted(code)}.", hint)
            if isinstance(item, sign_kinds.Schema):
                schemas.check(item.written)
                return None
            if isinstance(item, sign_kinds.Sign):
                return bilexicon.vocabulary(code).expand_sign(item.written, stored)
            return bilexicon.vocabulary(code).expand_rule(item.written)
    except Fault as fault:
        raise SourceError.at(item.text, fault.span, fault.message, fault.hint) from None


def problems(bilexicon: Bilexicon, item: SignItem, with_dependants: bool = True) -> Iterator[tuple[bool, SourceError]]:
    """Each with whether it is an error. The source must show the item already."""
    try:
        found = expand(bilexicon, item, StoredItem(item.kind, item.key, item.text, ""))
    except SourceError as error:
        yield True, error
        return
    if isinstance(item, sign_kinds.Link) and isinstance(found, Link):
        yield from ((False, doubt) for doubt in _doubtful_verbs(item, found))
        names = [rule.key for rule in bilexicon.rules]
        for name, span in islice((each for each in item.exceptions if each.text not in names), _NAMED):
            message = f"There is no link rule named {quoted(name)}."
            yield False, SourceError.at(item.text, span, message, did_you_mean(name, names))
    elif with_dependants and isinstance(item, sign_kinds.Sign | sign_kinds.LexicalRule):
        yield from ((False, doubt) for doubt in _rivals(bilexicon, item))
        others = islice(dependants(bilexicon.items, item.kind, item.key, bilexicon.languages), _RECHECKED_DEPENDANTS)
        for stored, cause in islice(_broken(bilexicon, others), _NAMED):
            message = f"The {stored.kind.replace('-', ' ')} {quoted(stored.key, 80)} would not work."
            yield False, SourceError.at(item.text, item.written.language.span, message, cause)


def dependants(items: ItemSource, kind: Kind, key: str, languages: tuple[str, str]) -> Iterator[StoredItem]:
    """The items that name a sign or a lexical rule, links first."""
    name, _, code = key.removesuffix(")").rpartition(" (")
    term = main_term(name)
    for other in sorted((each for each in SIGN_KINDS if each != "schema"), key=lambda each: each != "link"):
        for stored in sorted(items.mentioning(other, [term]), key=lambda each: each.key):
            item = parse_item(stored.text)
            if isinstance(item, SignItem) and item.needs(kind, name, code, languages) and stored[:2] != (kind, key):
                yield stored


def _rivals(bilexicon: Bilexicon, item: SignItem) -> Iterator[SourceError]:
    if isinstance(item, sign_kinds.Sign) and (use := item.written.rule):
        name, language, base, _, _ = item.written
        for other in bilexicon.vocabulary(language.text).blockers_of(base.text, use):
            if other.name != name:
                message = f"{quoted(other.name)} is this rule's output too, and only one of the two is derived."
                yield SourceError.at(item.text, use.span, message, "To have both, give one of them a link of its own.")


def _doubtful_verbs(item: sign_kinds.Link, link: Link) -> Iterator[SourceError]:
    """A word without a sign takes its translation's word class, which may be that of another sense."""
    for side, written in enumerate(item.written.heads):
        sign = link.head(side).sign
        is_default_verb = not (sign.stored or sign.step) and is_a(sign.structure.type, VERB)
        if is_default_verb and ends_like_a_verb(sign.word, sign.language) is False:
            message = f"{quoted(sign.word)} is taken for a verb, but does not end like one."
            hint = f"For a noun, write {name_literal(link.head(1 - side).sign.word)}[common-noun]."
            yield SourceError.at(item.text, written.span, message, hint)


def _broken(bilexicon: Bilexicon, others: Iterator[StoredItem]) -> Iterator[tuple[StoredItem, str]]:
    for stored in others:
        item = parse_item(stored.text)
        assert isinstance(item, SignItem)
        try:
            expand(bilexicon, item, stored)
        except SourceError as error:
            yield stored, error.message
