"""The signs and lexical rules of one language, expanded on demand."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import cached_property

from translator import limits
from translator.errors import Span, did_you_mean, quoted
from translator.items import sign_kinds
from translator.items.notation import parse_item
from translator.items.sign_kinds import language_key, main_term, sign_lookup, terms_of
from translator.items.source import ItemSource, StoredItem
from translator.signs import syntax
from translator.signs.descriptions import Builder, Equation, IllFormed, within_limits
from translator.signs.hierarchy import string_type
from translator.signs.link_notation import INPUT, OUTPUT, SECOND
from translator.signs.structures import Node
from translator.text import fold, searchable
from translator.transfer.core import (
    LEXICAL_RULE,
    ORTH,
    PRED,
    QUALIA,
    SIGN,
    inside,
    placed,
    shared_types,
    subtype,
)
from translator.transfer.defaults import Clues, default_sign
from translator.transfer.signs import LexicalRule, Sign, Step, unmet
from translator.transfer.statements import apply_statements


class Vocabulary:
    """A view of one snapshot of a source. Faults are raised as `IllFormed`."""

    def __init__(self, items: ItemSource, language: str) -> None:
        self.language = language
        self._items = items
        self._stored: dict[str, list[StoredItem]] = {}
        self._signs: dict[str, Sign] = {}
        self._rules: dict[str, LexicalRule] = {}
        self._blockers: dict[str, list[syntax.SignSyntax]] = {}
        self._expanding: list[str] = []
        # The names and stated spellings of signs, by term; and the loaded words whose terms are not among them yet.
        self._spellings: dict[str, dict[str, str]] = {}
        self._unspelt: set[str] = set()

    def load(self, names: Iterable[str]) -> None:
        """Fetches several words' signs at once."""
        words = {sign_lookup(word): word for word in map(syntax.word_of, names)}
        if missing := {lookup for lookup in words if lookup not in self._stored}:
            self._unspelt.update(words[lookup] for lookup in missing)
            self._stored |= {lookup: [] for lookup in missing}
            for stored in self._items.find(missing):
                self._stored[parse_item(stored.text).lookup].append(stored)

    def senses(self, word: str) -> list[str]:
        """The names of the stored signs that are named after the word, whatever their capitals."""
        names = (_written(stored).name for stored in self._near(word))
        return [name for name in names if syntax.word_of(name).casefold() == word.casefold()]

    def spelt(self, words: Collection[str]) -> list[str]:
        """The names of the stored signs whose stated ORTH is or holds one of these words, whatever their capitals."""
        return self._spelt(words, fold)

    def names(self) -> list[str]:
        """Of all the stored signs."""
        ending = language_key("", self.language)
        return [each.key.removesuffix(ending) for each in self._items.every("sign") if each.key.endswith(ending)]

    def outputs(self, pairs: Sequence[tuple[str, str]]) -> Iterator[Sign]:
        """For each sign's name and rule's name, the output, if the rule applies to that sign alone."""
        self.load(name for name, _ in pairs)
        for name, rule in pairs:
            with suppress(IllFormed):
                yield self.derived(self.required_sign(name), syntax.RuleUse(rule, "", Span(0, 0)))

    def signs_of(self, word: str) -> list[Sign]:
        """Those of its senses that can be expanded."""
        signs = []
        for name in self.senses(word):
            with suppress(IllFormed):
                signs.append(self.required_sign(name))
        return signs

    def origins(self, word: str) -> list[str]:
        """The words under which links may have this one: those that its signs are derived from or named after."""
        signs = (_written(stored) for stored in self._near(word))
        names = [*(sign.parent.text for sign in signs if sign.rule), *self._spelt([word], searchable)]
        return list(map(syntax.word_of, names))

    def sign(self, name: str) -> Sign | None:
        if name not in self._signs:
            stored = next((each for each in self._near(name) if each.key == language_key(name, self.language)), None)
            if stored is None:
                return None
            with inside(f"the sign {name}"):
                self._signs[name] = self.expand_sign(_written(stored), stored)
        return self._signs[name]

    def required_sign(self, name: str) -> Sign:
        if sign := self.sign(name):
            return sign
        senses = self.senses(syntax.word_of(name))
        hint = f"The word's signs are {', '.join(senses)}." if senses else "Add that sign first."
        raise IllFormed(f"There is no sign named {quoted(name)} in {self.language}.", hint)

    def rule(self, name: str) -> LexicalRule:
        if name not in self._rules:
            if name not in self.written_rules:
                hint = did_you_mean(name, self.written_rules) or "Add that rule first."
                raise IllFormed(f"There is no lexical rule named {quoted(name)} in {self.language}.", hint)
            with inside(f"the lexical rule {name}"):
                self._rules[name] = self.expand_rule(self.written_rules[name])
        return self._rules[name]

    @cached_property
    def rules(self) -> list[LexicalRule]:
        """Those that can be expanded."""
        rules = []
        for name in self.written_rules:
            with suppress(IllFormed):
                rules.append(self.rule(name))
        return rules

    @cached_property
    def written_rules(self) -> dict[str, syntax.LexicalRuleSyntax]:
        items = (parse_item(stored.text) for stored in self._items.every("lexical-rule"))
        rules = (item.written for item in items if isinstance(item, sign_kinds.LexicalRule))
        return {rule.name: rule for rule in rules if rule.language.text == self.language}

    def expand_sign(self, sign: syntax.SignSyntax, stored: StoredItem) -> Sign:
        spelling, step = Equation(ORTH, string_type(sign.spelling)), None
        with placed(sign.parent.span), self._entering(sign.name):
            if sign.rule:
                base = self._base(syntax.Member(*sign.parent, is_head=True), sign.rule)
                with placed(sign.rule.span):
                    step = self._step(base, sign.rule, None, sign.spelling)
                builder = Builder(shared_types(), step.structure.arcs[OUTPUT])
            else:
                builder = Builder.of_type(shared_types(), subtype(sign.parent.text, SIGN))
            builder.add(spelling)
            own_predicate = [Equation(PRED, string_type(sign.name))]
            # The spelling is never inherited, so a whole sign can be a parent.
            apply_statements(builder, sign.statements, lambda each: _nameless(self._parent_sign(each)), own_predicate)
            return Sign(sign.name, self.language, within_limits(builder.result()), stored, step)

    def expand_rule(self, rule: syntax.LexicalRuleSyntax) -> LexicalRule:
        with placed((rule.type or rule.language).span), self._entering(f"+{rule.name}"):
            type_ = subtype(rule.type.text, LEXICAL_RULE) if rule.type else LEXICAL_RULE
            builder = Builder.of_type(shared_types(), type_)
            apply_statements(builder, rule.statements, self.parent)
            return LexicalRule(within_limits(builder.result()), rule.spelling)

    def parent(self, statement: syntax.Statement) -> Node:
        """What a rule or link inherits from: at its root a rule, and elsewhere a sign."""
        return self._parent_sign(statement) if statement.path else self.rule(statement.parent.lower()).structure

    def derived(self, base: Sign, use: syntax.RuleUse, second: Sign | None = None) -> Sign:
        """A stored sign that is declared as this very output blocks the regular one."""
        with placed(use.span):
            step = self._step(base, use, second, None)
            output = step.structure.arcs[OUTPUT]
            if blockers := self.blockers_of(base.name, use):
                sign = self.required_sign(blockers[0].name)
                regular = output.text(*ORTH)
                return replace(sign, step=step._replace(blocked=regular if regular != sign.word else None))
            if output.text(*ORTH) is None:
                hint = "Give the rule a change for it, or an irregular form."
                raise IllFormed(f"No spelling change of the rule {use.name} fits {quoted(base.word)}.", hint)
            return Sign(f"{base.name}{use}", self.language, output, None, step)

    def _base(self, member: syntax.Member, use: syntax.RuleUse) -> Sign:
        if member.name != syntax.word_of(member.name) or self.sign(member.name):
            return self.required_sign(member.name)
        with placed(use.span):
            slot = self.rule(use.name).structure.arcs[INPUT]
        return default_sign(member, self.language, Clues(slot))

    def _step(self, base: Sign, use: syntax.RuleUse, second: Sign | None, word: str | None) -> Step:
        types, rule = shared_types(), self.rule(use.name)
        if (SECOND in rule.structure.arcs) != bool(use.second):
            form = f"+{use.name}" if use.second else f"+{use.name}&word"
            raise IllFormed(f"The rule {use.name} takes {'one word' if use.second else 'two words'}.", f"Write {form}.")
        wanted = rule.structure.at(INPUT, *QUALIA)
        if wanted and (lack := unmet(wanted, base, QUALIA)):
            raise IllFormed(f"The rule {use.name} does not apply: {lack}.")
        second = second or (self.required_sign(use.second) if use.second else None)
        stem = rule.spelling.apply(base.word) if rule.spelling else base.word
        word = word or (stem and stem + (second.word if second else ""))
        builder = Builder(types, rule.structure)
        try:
            builder.inherit((INPUT,), base.structure)
            if second:
                builder.inherit((SECOND,), second.structure)
            builder.add(*([Equation((OUTPUT, *ORTH), string_type(word))] if word else []))
            predicate = Equation((OUTPUT, *PRED), string_type(f"{base.name}{use}"))
            builder.add_where_possible([Equation((OUTPUT,), base.structure.type), predicate])
            return Step(use.name, base, builder.result())
        except IllFormed as fault:
            message = f"The rule {use.name} does not apply to {quoted(base.name)}. {fault.message}"
            raise IllFormed(message, fault.hint) from None

    def blockers_of(self, base: str, use: syntax.RuleUse) -> list[syntax.SignSyntax]:
        """The signs that are declared as a rule's output. The first is the one that counts."""
        origin = f"{base}{use}"
        if origin not in self._blockers:
            signs = map(_written, self._items.mentioning("sign", [main_term(origin)]))
            own = (each for each in signs if each.language.text == self.language)
            self._blockers[origin] = [each for each in own if each.rule and f"{each.parent.text}{each.rule}" == origin]
        return self._blockers[origin]

    def _spelt(self, words: Collection[str], plain: Callable[[str], str]) -> list[str]:
        terms = {term for word in words for term in terms_of(word)}
        if not terms <= self._spellings.keys():
            self._load_spellings(terms)
        wanted = set(map(plain, words))
        stated = {name: plain(spelling) for term in terms for name, spelling in self._spellings[term].items()}
        return sorted(name for name, each in stated.items() if not wanted.isdisjoint((each, *each.split())))

    def _load_spellings(self, terms: set[str]) -> None:
        """With those of the words that were loaded since, which are asked for next, one at a time."""
        terms = {each for each in terms.union(*map(terms_of, self._unspelt)) if each not in self._spellings}
        found: dict[str, dict[str, str]] = {term: {} for term in terms}
        for sign in map(_written, self._items.mentioning("sign", terms)):
            if sign.stated_spelling and sign.language.text == self.language:
                for term in terms.intersection(terms_of(sign.stated_spelling)):
                    found[term][sign.name] = sign.stated_spelling
        self._spellings |= found
        self._unspelt.clear()

    def _parent_sign(self, statement: syntax.Statement) -> Node:
        return self.required_sign(statement.parent).structure

    def _near(self, name: str) -> list[StoredItem]:
        self.load([name])
        found = self._stored[sign_lookup(syntax.word_of(name))]
        return [each for each in found if each.key.endswith(language_key("", self.language))]

    @contextmanager
    def _entering(self, name: str) -> Iterator[None]:
        if name in self._expanding:
            loop = [*self._expanding[self._expanding.index(name) :], name]
            raise IllFormed(f"{name} inherits from itself: {' < '.join(loop)}.")
        if len(self._expanding) > limits.INHERITANCE_DEPTH:
            raise IllFormed(f"Inheritance goes more than {limits.INHERITANCE_DEPTH} steps deep.")
        self._expanding.append(name)
        try:
            yield
        finally:
            self._expanding.pop()


def _nameless(sign: Node) -> Node:
    """A sign without its own word and predicate."""
    types = shared_types()
    formula = sign.arcs[PRED[0]]
    blank = Node(formula.type, formula.arcs | {PRED[1]: Node(types.hierarchy.string, {})})
    return Node(sign.type, sign.arcs | {ORTH[0]: Node(types.hierarchy.string, {}), PRED[0]: blank})


def _written(stored: StoredItem) -> syntax.SignSyntax:
    item = parse_item(stored.text)
    assert isinstance(item, sign_kinds.Sign)
    return item.written
