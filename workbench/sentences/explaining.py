"""One sentence's word choices as the page shows them: words, tree, and the trace of one word."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from translator.analysis import Analysis, Origin, notice_of
from translator.items.kinds import Entry, tree_key
from translator.items.notation import new_entry_text, parse_item
from translator.items.sentence_notation import sample_tree_text
from translator.items.targets import target_texts
from translator.lexicon import Lexicon
from translator.rules import trace
from translator.select import Choice, select
from translator.trees.phrases import Node as TreeNode
from translator.trees.phrases import Tree
from workbench import limits
from workbench.lexicons.places import Place, Places

_SHOWN_CHARACTERS = 400


@dataclass
class Row:
    """A word as Universal Dependencies has it. `head` is 0 for the root."""

    id: int
    form: str
    lemma: str
    upos: str
    xpos: str
    feats: str
    head: int
    deprel: str
    space_after: bool
    entity: str


@dataclass
class Word:
    """`target` is null where no entry applies, and empty for an absorbed word. `new_entry` starts one.

    `candidates` are all the targets that the word's entry names.
    """

    id: int
    form: str
    lemma: str
    category: str
    features: list[str]
    target: str | None
    gender: str | None
    frame: str | None
    triggers: list[str]
    ambiguous: list[str]
    candidates: list[str]
    entry: str | None
    rule: str | None
    layer: str | None
    revision: int | None
    decided_by: int | None
    error: str | None
    is_missing: bool
    new_entry: str


@dataclass
class Node:
    """Nodes come before their sons. `word` is the id of a leaf's word, or of a phrase's head."""

    id: int
    father: int | None
    category: str
    role: str
    word: int
    is_leaf: bool


@dataclass
class Match:
    name: str | None
    node: int
    text: str


@dataclass
class Reason:
    message: str
    place: Place


@dataclass
class Setting:
    word: int
    attribute: str
    value: str


@dataclass
class Step:
    """A statement tried. Those of a called function follow their caller's, one `depth` further in.

    `reasons` say why it failed. `notes` say why a LIKE or a DOMAIN held, with the nym chain.
    """

    depth: int
    function: str | None
    rule: str
    source: str
    place: Place
    held: bool
    fired: bool
    matches: list[Match]
    reasons: list[Reason]
    notes: list[str]
    puts: list[Setting]


@dataclass
class Selection:
    """`steps` explain the word `explained`. `tree_text` is the item, named `tree_key`, that would store this tree."""

    text: str
    origin: Origin
    notice: str | None
    rows: list[Row]
    words: list[Word]
    nodes: list[Node]
    explained: int
    steps: list[Step]
    tree_key: str
    tree_text: str


def is_missing(choice: Choice, leaf: TreeNode) -> bool:
    """Punctuation, figures and symbols need no entry."""
    is_word = leaf.category != "PUNC" and any(map(str.isalpha, choice.word.form))
    return is_word and choice.target is None and choice.error is None


def nodes_of(tree: Tree) -> list[Node]:
    ids = {node: index for index, node in enumerate(tree.nodes)}
    return [
        Node(
            index,
            ids[node.father] if node.father else None,
            node.category,
            node.attributes["ROLE"],
            node.word.id,
            not node.sons,
        )
        for node, index in ids.items()
    ]


def explain(analysis: Analysis, lexicon: Lexicon, word: int | None, entry: str | None) -> Selection:
    """Without `word`, explains the first that `entry` decided, else the one with most to explain."""
    tree, sentence = analysis.tree, analysis.tree.sentence
    choices = select(tree, lexicon, explain=True)
    facts = lexicon.facts(tree.leaves)
    ids = {node: index for index, node in enumerate(tree.nodes)}
    chosen = (
        choices[word - 1] if word and word <= len(choices) else max(choices, key=lambda each: _interest(each, entry))
    )
    steps = _steps(chosen.steps, chosen.entry.text, None, 0, chosen, lexicon, ids) if chosen.entry else ()
    return Selection(
        text=sentence.text,
        origin=analysis.origin,
        notice=notice_of(analysis.origin, lexicon.source.code),
        rows=[Row(*row) for row in sentence.words],
        words=[
            _word(choice, leaf, lexicon.features(leaf, known, sentence))
            for choice, leaf, known in zip(choices, tree.leaves, facts, strict=True)
        ],
        nodes=nodes_of(tree),
        explained=chosen.word.id,
        steps=list(islice(steps, limits.EXPLAINED_STEPS)),
        tree_key=tree_key(sentence.text),
        tree_text=sample_tree_text(sentence),
    )


def _interest(choice: Choice, entry: str | None) -> tuple[bool, bool, bool, bool]:
    if choice.entry is None or choice.decided_by != choice.word.id:
        return False, False, False, False
    item = parse_item(choice.entry.text)
    has_choice = isinstance(item, Entry) and len(item.program.statements) > 1
    return choice.entry.key == entry, has_choice and choice.word.upos == "VERB", has_choice, True


def _word(choice: Choice, leaf: TreeNode, features: dict[str, str]) -> Word:
    plain = choice.as_json()
    return Word(
        **{name: plain[name] for name in Word.__annotations__ if name in plain},
        candidates=_candidates(choice),
        category=leaf.category,
        features=[
            name if value == "+" else f"{name} {value}" for name, value in sorted(features.items()) if value != "-"
        ],
        is_missing=is_missing(choice, leaf),
        new_entry=new_entry_text(choice.word.lemma, leaf.category or None),
    )


def _candidates(choice: Choice) -> list[str]:
    item = parse_item(choice.entry.text) if choice.entry and choice.decided_by == choice.word.id else None
    return target_texts(item) if isinstance(item, Entry) else []


def _steps(
    steps: Sequence[trace.Step],
    text: str,
    function: str | None,
    depth: int,
    choice: Choice,
    lexicon: Lexicon,
    ids: dict[TreeNode, int],
) -> Iterator[Step]:
    places = Places(text)
    fired = next((step for step in reversed(steps) if step.statement is choice.statement and step.puts), None)
    # Calls share what is left of the limit, so that the entry's own steps are never cut off.
    room = limits.EXPLAINED_STEPS // max(len(steps), 1) - 1
    for step in steps:
        span = step.statement.span
        yield Step(
            depth=depth,
            function=function,
            rule=step.statement.name,
            source=text[span.start : min(span.end, span.start + _SHOWN_CHARACTERS)],
            place=places.of(span),
            held=step.held,
            fired=step is fired,
            matches=[
                Match(name, ids[node], node.text[:_SHOWN_CHARACTERS]) for name, node in dict.fromkeys(step.bindings)
            ],
            reasons=[Reason(failure.message, places.of(failure.span)) for failure in step.failures],
            notes=list(dict.fromkeys(step.notes)),
            puts=[Setting(node.word.id, attribute, value) for node, attribute, value in step.puts],
        )
        called = ((call, lexicon.functions[call.function]) for call in step.calls)
        inner = (_steps(call.steps, item.text, item.name, depth + 1, choice, lexicon, ids) for call, item in called)
        yield from islice((each for one_call in inner for each in one_call), max(room, 0))
