"""A language's grammar, read from fixtures/grammars/."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property

from translator.errors import SourceError
from translator.languages import language as language_named
from translator.resources import FIXTURES
from translator.signs.hierarchy import string_of
from translator.signs.structures import Node, elements, first_paths, subsumes
from translator.signs.types import Definition, TypeSystem
from translator.signs.unifier import Clash, unify

_FOLDER = FIXTURES / "grammars"
_NOTES = ("COST", "UPOS", "LEMMA", "WRITTEN", "CELL", "UNLESS", "FORCE", "LABEL", "DISPLACES", "ANYONE")
# Two subtypes of one of these must unify, so that a grammar can name what it often says.
_ABBREVIATED = ("word", "syn", "stage", "thread", "agr")
_TRAIT = "trait-"

# What costs as much is tried only where nothing else works, and shown only where nothing is cheaper by as much.
LAST_RESORT = 500

Properties = tuple[tuple[str, str], ...]


@dataclass(frozen=True, eq=False)
class Instance:
    """`notes` have been taken out of `node`. What follows _ in a name only tells variants apart."""

    name: str
    node: Node
    notes: Mapping[str, str]

    @cached_property
    def cost(self) -> int:
        return int(self.notes.get("COST", 0))

    @property
    def title(self) -> str:
        return self.name.partition("_")[0]


@dataclass(frozen=True, eq=False)
class Rule(Instance):
    """`head` is the position of the head among the `slots`."""

    slots: Sequence[Node]
    head: int


class Grammar:
    """Instances go by the status that the TDL gives them."""

    def __init__(self, language: str, definitions: Sequence[Definition]) -> None:
        self.language = language
        self.types = TypeSystem(each for each in definitions if each.status in ("", "type"))
        hierarchy = self.types.hierarchy
        self._erased = {name: top for top in _ABBREVIATED for name in hierarchy.names if hierarchy.subsumes(top, name)}
        self.variable_types = frozenset(name for name in hierarchy.names if hierarchy.subsumes("entity", name))
        found: dict[str, list[Instance]] = defaultdict(list)
        for each in definitions:
            if each.status not in ("", "type"):
                found[each.status].append(self._instance(each))
        self.rules = [_rule(each) for each in found["rule"]]
        self.roots = [_rule(each) for each in found["root"]]
        self.frames, self.markers, self.function_words = found["frame"], found["marker"], found["function-word"]
        self.lexical_rules = found["lex-rule"] + found["late-lex-rule"]
        self.traits = [instances for status, instances in found.items() if status.startswith(_TRAIT)]
        self.labels, self._slot_labels, self._defaults = found["label"], found["slot-label"], found["default"]
        self._settings = {each.name: elements(each.node.at("VALUES")) for each in found["setting"]}
        self.cells: dict[str, list[Instance]] = defaultdict(list)
        for cell in found["cell"]:
            agreeing = (self._with_agreement(cell, each) for each in found["agreement"])
            self.cells[cell.node.arcs["INFLECTS"].type] += filter(None, agreeing)

    def rules_for(self, forces: Collection[str], *, last_resorts: bool, displacing: bool = True) -> list[Rule]:
        """The roots of these forces, and the other rules."""
        rules = (each for each in (*self.rules, *self.roots) if each.notes.get("FORCE", "") in ("", *forces))
        wanted = (each for each in rules if displacing or "DISPLACES" not in each.notes)
        return [each for each in wanted if last_resorts or each.cost < LAST_RESORT]

    def setting(self, name: str) -> list[str]:
        return [string_of(each.type) or "" for each in self._settings.get(name, ())]

    def properties(self, variable: Node) -> Properties:
        """Its features with plain values, as far as they are known."""
        plain = ((feature, value.type) for feature, value in variable.arcs.items() if not value.arcs)
        return tuple(sorted(each for each in plain if each[1] != self._unknown[each[0]]))

    @cached_property
    def defaults(self) -> dict[str, str]:
        return {feature: value for each in self._defaults for feature, value in self.properties(each.node)}

    def notable(self, properties: Mapping[str, str]) -> dict[str, str]:
        """Without those that go without saying."""
        subsumes = self.types.hierarchy.subsumes
        return {name: value for name, value in properties.items() if not subsumes(self._unsaid.get(name, '"'), value)}

    def slot_labels(self, slot: Node) -> Iterator[str]:
        """What a phrase in a frame's slot would be called."""
        fitting = (
            each for each in self._slot_labels if subsumes(each.node.arcs["LABELLED"], slot, self.types.hierarchy)
        )
        return (each.notes["LABEL"] for each in fitting)

    @cached_property
    def named_words(self) -> frozenset[str]:
        """The spellings that have frames or traits of their own."""
        instances = (*self.frames, *(each for group in self.traits for each in group))
        return frozenset(filter(None, (each.node.text("FOR", "ORTH") for each in instances)))

    @cached_property
    def _unsaid(self) -> dict[str, str]:
        quiet = (each for each in self._defaults if not each.name.startswith("shown"))
        return {feature: value for each in quiet for feature, value in self.properties(each.node)}

    @cached_property
    def _unknown(self) -> dict[str, str]:
        variables = (self.types.constraint(name) for name in self.variable_types)
        return {feature: value.type for each in variables for feature, value in each.arcs.items()}

    def _instance(self, definition: Definition) -> Instance:
        node = self.types.instance(definition)
        for each in first_paths(node):
            each.type = self._erased.get(each.type, each.type)
        notes = {name: text for name in _NOTES if (text := node.text(name)) is not None}
        arcs = {feature: value for feature, value in node.arcs.items() if feature not in _NOTES}
        return Instance(definition.name, Node(node.type, arcs), notes)

    def _with_agreement(self, cell: Instance, agreement: Instance) -> Instance | None:
        if cell.node.arcs["AGREEMENT"].type != agreement.node.arcs["AGREEMENT"].type:
            return None
        node = unify(cell.node, agreement.node, self.types)
        if isinstance(node, Clash):
            return None
        features = joined_features(cell.notes.get("CELL", ""), agreement.notes.get("CELL", ""))
        notes = {**cell.notes, "CELL": features, "COST": str(cell.cost + agreement.cost)}
        return Instance(
            cell.name,
            Node(node.type, {name: node.arcs[name] for name in ("SYN", "SELF")}),
            notes,
        )


def joined_features(*cells: str) -> str:
    """As CoNLL-U writes them."""
    return "|".join(sorted({each for cell in cells for each in cell.split("|") if each}))


def _rule(instance: Instance) -> Rule:
    slots = elements(instance.node.at("ARGS"))
    return Rule(instance.name, instance.node, instance.notes, slots, slots.index(instance.node.arcs["HEAD-DTR"]))


def has_grammar(language: str) -> bool:
    return language in _languages()


@cache
def _languages() -> frozenset[str]:
    """The other folders hold what languages share."""
    return frozenset(path.parent.name for path in _FOLDER.glob("??/grammar.tdl"))


@cache
def grammar_of(language: str) -> Grammar:
    # Imported late: PyDelphin would slow the start of commands that need no grammar.
    from translator.signs.tdl import read_tdl

    if not has_grammar(language):
        names = ", ".join(sorted(language_named(each).name for each in _languages()))
        message = f"There is no grammar of {language_named(language).name}, so its sentences cannot be translated."
        raise SourceError(message, hint=f"There are grammars of {names}. Word choice works for any pair.")
    shared = (each for path in sorted((FIXTURES / "types").glob("*.tdl")) for each in read_tdl(path).definitions)
    return Grammar(language, [*shared, *read_tdl(_FOLDER / language / "grammar.tdl", _FOLDER).definitions])
