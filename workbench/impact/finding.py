"""Finding words in corpora: those that an entry decides, and those that meet a condition."""

from dataclasses import dataclass

from translator.errors import SourceError
from translator.lexicon import Lexicon
from translator.query import Query
from translator.select import select
from workbench.impact.scanning import InContext, Progress, Scan
from workbench.sentences.explaining import Match, Node, Row, nodes_of

_HITS_AT_ONCE = 20
_FAILURES_AT_ONCE = 3


@dataclass
class Use:
    """`rule` is null where no rule gave the word a target."""

    at: InContext
    rule: str | None
    target: str | None
    error: str | None


@dataclass
class Concordance:
    uses: list[Use]
    progress: Progress


@dataclass
class Hit:
    at: InContext
    matches: list[Match]


@dataclass
class FoundSentence:
    text: str
    rows: list[Row]
    nodes: list[Node]
    hits: list[Hit]


@dataclass
class Findings:
    """`warnings` are about the condition, and about sentences of this slice on which it could not be run."""

    sentences: list[FoundSentence]
    warnings: list[str]
    progress: Progress


def concordance(key: str, lexicon: Lexicon, scan: Scan) -> Concordance:
    uses = [
        Use(
            found.in_context(tree.sentence.words, choice.word.id),
            choice.rule if choice.target is not None else None,
            choice.target,
            choice.error,
        )
        for found, (tree,) in scan.trees(lexicon)
        for choice in select(tree, lexicon)
        if choice.entry and choice.entry.key == key and choice.decided_by == choice.word.id
    ]
    return Concordance(uses, scan.progress)


def search(query: Query, lexicon: Lexicon, scan: Scan) -> Findings:
    problems = query.problems(lexicon)
    for severity, detail in problems:
        if severity == "error":
            raise detail
    sentences, failures = [], []
    for found, (tree,) in scan.trees(lexicon):
        try:
            hits = list(query.hits(tree, lexicon))
        except SourceError as error:
            # One huge sentence must not keep the rest of a corpus from being searched.
            failures.append(error.message)
            continue
        if hits:
            ids, words = {node: index for index, node in enumerate(tree.nodes)}, tree.sentence.words
            shown = [
                Hit(
                    found.in_context(words, leaf.word.id),
                    [Match(name, ids[node], "") for name, node in dict.fromkeys(bindings)],
                )
                for leaf, bindings in hits
            ]
            sentences.append(FoundSentence(tree.sentence.text, [Row(*word) for word in words], nodes_of(tree), shown))
        if len(sentences) == _HITS_AT_ONCE:
            break
    warnings = [f"{detail.message} {detail.hint}".strip() for _, detail in problems]
    return Findings(sentences, warnings + failures[:_FAILURES_AT_ONCE], scan.progress)
