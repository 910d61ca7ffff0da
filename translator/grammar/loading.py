"""From a folder of TDL files to a grammar."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path as FilePath
from typing import NamedTuple

from translator.errors import SourceError, quoted
from translator.grammar.folders import Layout, Role, layout_of
from translator.grammar.irregulars import read_irregulars
from translator.grammar.labels import LABEL_NAME
from translator.grammar.orthography import orthography_path, words_at
from translator.grammar.rules import ARGS, Entry, Grammar, Rule
from translator.grammar.sources import Sources, read_sources
from translator.signs.descriptions import IllFormed
from translator.signs.spelling import Spelling
from translator.signs.structures import Node, Path, elements
from translator.signs.types import Definition, TypeSystem
from translator.text import fold

_START_NAMES = ("start", "start-symbol", "root")
_LIKE_A_START = re.compile(r"(start|root)(?!.*rule).*")


class Loaded(NamedTuple):
    """Faulty labels are apart from the other warnings, as they matter only where trees are shown."""

    grammar: Grammar
    warnings: list[SourceError]
    faulty_labels: list[SourceError]


class _Instance(NamedTuple):
    definition: Definition
    sign: Node


def load_grammar(folder: FilePath) -> Loaded:
    layout = layout_of(folder)
    sources = read_sources(folder, layout)
    faulty_labels: list[SourceError] = []
    try:
        types = TypeSystem(sources.types)
        types.check()
        instances = _expanded(sources, types, faulty_labels)
        unsorted = instances.pop(None, [])
        signs = (each.sign for each in instances["entry"] or unsorted if LABEL_NAME not in each.sign.arcs)
        orthography = orthography_path(signs, layout.settings.get("*orth-path*", ()))
        for role, each in _told_by_content(unsorted, orthography, sources):
            instances[role].append(each)
        grammar = Grammar(
            types,
            _entries(instances["entry"], orthography, sources.warnings),
            _rules(instances, orthography, sources, layout),
            _starts(instances, types, layout.settings.get("*start-symbol*", ())),
            tuple((sign.text(LABEL_NAME) or definition.name, sign) for definition, sign in instances["label"]),
            orthography,
            bool(layout.settings.get("*irregular-forms-only-p*")),
        )
        if not grammar.starts:
            sources.warnings.append(SourceError("There is no start symbol, so any phrase counts as a sentence."))
    except SourceError as error:
        error.file = error.file or str(folder)
        raise
    return Loaded(grammar, sources.warnings, faulty_labels)


def _expanded(
    sources: Sources, types: TypeSystem, faulty_labels: list[SourceError]
) -> dict[Role | None, list[_Instance]]:
    instances = defaultdict(list)
    for role, definitions in sources.instances.items():
        for each in definitions:
            try:
                instances[role].append(_Instance(each, types.instance(each)))
            except SourceError as error:
                # Grammars share files of labels, and so have some for categories that they lack.
                if role != "label":
                    raise
                faulty_labels.append(error)
    return instances


def _told_by_content(
    instances: Sequence[_Instance], orthography: Path, sources: Sources
) -> Iterator[tuple[Role, _Instance]]:
    arities = {each.sign: len(elements(each.sign.at(ARGS))) for each in instances}
    starts = {each.sign for each in instances if _LIKE_A_START.fullmatch(each.definition.name)}
    phrasal_files = {each.definition.file for each in instances if arities[each.sign] > 1 and each.sign not in starts}
    for each in instances:
        if each.definition.name in sources.affixes:
            yield "lexical rule", each
        elif LABEL_NAME in each.sign.arcs:
            yield "label", each
        elif words_at(each.sign, orthography):
            yield "entry", each
        elif each.sign in starts:
            yield "start", each
        elif arities[each.sign]:
            yield "rule" if each.definition.file in phrasal_files else "lexical rule", each
        else:
            yield "label", each


def _entries(instances: Sequence[_Instance], orthography: Path, warnings: list[SourceError]) -> tuple[Entry, ...]:
    entries = []
    for definition, sign in instances:
        if words := words_at(sign, orthography):
            entries.append(Entry(definition.name, tuple(words), sign))
        else:
            warnings.append(definition.error(f"It is left out, as it has no string in {'.'.join(orthography)}."))
    if not entries:
        hint = 'Put them in lexicon.tdl, each with a string such as ORTH "word".'
        raise SourceError("The grammar has no lexical entries.", hint=hint)
    return tuple(entries)


def _rules(
    instances: dict[Role | None, list[_Instance]], orthography: Path, sources: Sources, layout: Layout
) -> tuple[Rule, ...]:
    lexical = {each.definition.name for each in instances["lexical rule"]} | set(sources.affixes)
    suffix = "".join(layout.settings.get("*lex-rule-suffix*", ()))
    irregulars = read_irregulars(layout.irregulars, lexical, suffix, sources.warnings)
    letters = {fold(name): fold(each) for name, each in sources.letters.items()}
    rules = []
    for definition, sign in (*instances["lexical rule"], *instances["rule"]):
        name, daughters = definition.name, elements(sign.at(ARGS))
        if not daughters:
            raise definition.error("The rule has no daughters.", f"List them in {ARGS}.")
        if name in lexical and daughters[1:]:
            raise definition.error(f"A lexical rule has one daughter, but this has {len(daughters)}.")
        spelling = None
        keeps_spelling = sign.at(*orthography) is daughters[0].at(*orthography)
        if name in sources.affixes or (name in irregulars and not keeps_spelling):
            side, changes = sources.affixes.get(name, ("suffix", []))
            try:
                folded = [(fold(old), fold(new)) for old, new in changes]
                spelling = Spelling.of(side, folded, letters, irregulars.get(name, ()))
            except IllFormed as fault:
                raise definition.error(fault.message, fault.hint) from None
        rules.append(Rule(name, sign, name in lexical, spelling))
    return tuple(rules)


def _starts(
    instances: dict[Role | None, list[_Instance]], types: TypeSystem, setting: Sequence[str]
) -> tuple[Node, ...]:
    """Those that the grammar sets, else one with a usual name, else all in its file of them, else a type."""
    own = {definition.name: sign for definition, sign in instances["start"]}
    if not setting:
        usual = [own[name] for name in _START_NAMES if name in own][:1]
        as_type = (types.constraint(name) for name in _START_NAMES if name in types.hierarchy)
        return tuple(usual or own.values() or list(as_type)[:1])
    named = {definition.name: sign for definition, sign in instances["label"]} | own
    starts = [named.get(name) or types.constraint(name) for name in setting if name in named or name in types.hierarchy]
    if not starts:
        raise SourceError(f"The start symbol {quoted(setting[0])} is not defined.")
    return tuple(starts)
