"""The tree that rules run on: flat, head-marked phrases, projected from dependency rows."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from operator import attrgetter

from translator.text import fold
from translator.trees import clauses
from translator.trees.sentence import Sentence, Word, text_of
from translator.trees.tags import CATEGORY_OF_UPOS, CLAUSE_CATEGORIES

PREDICATE = "pred"
_FUNCTION_ROLES = frozenset({"aux", "cop", "case", "mark", "det", "cc", "punct", "fixed", "goeswith", "compound:prt"})
_NO_PHRASE_ALONE = frozenset({"PUNC", "PRT", "CONJ", ""})
_PHRASE_OF = {"ADJ": "AJP", "ADV": "AVP", "PREP": "PP", "PRT": "AVP", "CONJ": "AVP"}
_WORD_ID = attrgetter("word.id")


class Node:
    """A word or a phrase. `attributes` maps upper-case names to folded values; `head` is the head word's leaf."""

    __slots__ = ("_text", "attributes", "category", "father", "head", "place", "sons", "word")

    def __init__(self, category: str, word: Word, attributes: dict[str, str], head: "Node | None" = None) -> None:
        self.category = category
        self.word = word
        self.attributes = attributes
        self.head: Node = head or self
        self.father: Node | None = None
        self.sons: Sequence[Node] = ()
        self.place = 0
        self._text = ""

    def walk(self) -> Iterator["Node"]:
        """This node and all below it, each before its sons."""
        waiting = [self]
        while waiting:
            node = waiting.pop()
            yield node
            waiting.extend(reversed(node.sons))

    @property
    def text(self) -> str:
        if not self._text:
            self._text = text_of(sorted(node.word for node in self.walk() if not node.sons))
        return self._text


class Tree:
    """A sentence's phrases. `leaves` are in word order; `nodes` lists every node before its sons."""

    __slots__ = ("_nodes", "leaves", "root", "sentence")

    def __init__(self, sentence: Sentence) -> None:
        self.sentence = sentence
        self.leaves = list(map(_leaf, sentence.words))
        self.root = _Projection(sentence.words, self.leaves).root()
        self._nodes: list[Node] = []

    @property
    def nodes(self) -> list[Node]:
        if not self._nodes:
            self._nodes = list(self.root.walk())
        return self._nodes

    def release(self) -> None:
        """Unties the nodes, which cannot be used afterwards. Over a corpus, collecting their cycles costs far more."""
        for leaf in self.leaves:
            node, leaf.father = leaf.father, None
            del leaf.head
            while node and node.sons:
                node.sons, node = (), node.father


def _leaf(word: Word) -> Node:
    _, form, lemma, upos, xpos, feats, _, deprel, _, _ = word
    category, shared = _tagged(upos, xpos, feats, deprel)
    attributes = shared.copy()
    attributes["BASE"] = base = lemma.lower() if lemma.isascii() else fold(lemma)
    attributes["FORM"] = base if form == lemma else fold(form)
    return Node(category, word, attributes)


@lru_cache(maxsize=10_000)
def _tagged(upos: str, xpos: str, feats: str, deprel: str) -> tuple[str, dict[str, str]]:
    """The category and attributes of any word with these tags. BASE and FORM hold their places, so no copy grows."""
    category = CATEGORY_OF_UPOS.get(upos, "")
    if deprel == "compound:prt" and category in ("PREP", "ADV"):
        category = "PRT"
    pairs = (pair.partition("=") for pair in feats.split("|") if pair)
    attributes = {name.upper(): fold(value) for name, _, value in pairs}
    if category:
        attributes |= {"CAT": category.lower(), "UPOS": upos.lower()}
    if xpos:
        attributes["XPOS"] = fold(xpos)
    if {"int", "rel"} & set(attributes.get("PRONTYPE", "").split(",")):
        attributes["WH"] = "+"
    return category, attributes | {"BASE": "", "FORM": "", "ROLE": deprel}


class _Projection:
    """Builds the phrases from the root down, without recursion: a sentence may be one long chain."""

    def __init__(self, words: Sequence[Word], leaves: list[Node]) -> None:
        self._leaves = leaves
        self._dependents: list[list[Word]] = [[] for _ in range(len(words) + 1)]
        for word in words:
            self._dependents[word.head].append(word)
        self._waiting: list[tuple[Node, list[Word]]] = []

    def root(self) -> Node:
        leaves, dependents_of, waiting = self._leaves, self._dependents, self._waiting
        root = self._project(dependents_of[0][0], None)
        while waiting:
            phrase, dependents = waiting.pop()
            sons = phrase.sons = list(phrase.sons)
            while dependents:
                word = dependents.pop()
                leaf, own, role = leaves[word.id - 1], dependents_of[word.id], word.deprel
                if ":" in role and role != "compound:prt":
                    role = word.relation
                if role in _FUNCTION_ROLES or (not own and (leaf.category in _NO_PHRASE_ALONE or role == "nummod")):
                    # A function word heads nothing, so what depends on it stands beside it.
                    sons.append(leaf)
                    dependents += own
                else:
                    sons.append(self._project(word, phrase))
            sons.sort(key=_WORD_ID)
            for place, son in enumerate(sons):
                son.father, son.place = phrase, place
        return root

    def _project(self, word: Word, father: Node | None) -> Node:
        dependents = self._dependents[word.id]
        leaf = self._leaves[word.id - 1]
        for copula in dependents:
            if "cop" in copula.deprel and copula.relation == "cop":
                break
        else:
            return self._phrase(leaf, self._category(leaf, dependents, father), word.deprel, dependents)
        inner, outer = clauses.divide_at_copula(word, copula, self._dependents)
        category = clauses.category(word, copula, outer, father.category if father else None)
        beside = outer + self._dependents[copula.id]
        clause = self._phrase(self._leaves[copula.id - 1], category, word.deprel, beside)
        inner_category = self._category(leaf, inner, clause)
        if (leaf.category == "VERB" and inner_category in CLAUSE_CATEGORIES) or any(
            other.relation == "cop" for other in inner
        ):
            inner_category = clauses.subordinate_category(word, inner)
        clause.sons = [clause.head, self._phrase(leaf, inner_category, PREDICATE, inner)]
        if not beside:
            self._waiting.append((clause, []))
        return clause

    def _category(self, leaf: Node, dependents: list[Word], father: Node | None) -> str:
        word = leaf.word
        if leaf.category == "VERB":
            if clauses.is_passive(word, dependents, bool(father and "PASSIVE" in father.attributes)):
                leaf.attributes["PASSIVE"] = "+"
            if word.relation == "amod" or (word.relation == "conj" and father and father.category == "AJP"):
                return "AJP"
            return clauses.category(word, word, dependents, father.category if father else None)
        for other in dependents:
            if "case" in other.deprel and other.relation == "case" and other.upos != "PART":
                return "PP"
        return _PHRASE_OF.get(leaf.category, "NP") if leaf.category else "DECL"

    def _phrase(self, leaf: Node, category: str, role: str, dependents: list[Word]) -> Node:
        attributes = leaf.attributes.copy()
        attributes["CAT"], attributes["ROLE"] = category.lower(), role
        phrase = Node(category, leaf.word, attributes, leaf)
        for word in dependents:
            if word.deprel in ("det", "nmod:poss") and "WH" in self._leaves[word.id - 1].attributes:
                attributes["WH"] = "+"
        phrase.sons = [leaf]
        if dependents:
            self._waiting.append((phrase, dependents.copy()))
        else:
            leaf.father = phrase
        return phrase
