"""The tree that rules run on: flat, head-marked phrases, projected from dependency rows."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache

from translator.text import fold
from translator.trees import clauses
from translator.trees.sentence import Sentence, Word, text_of
from translator.trees.tags import CATEGORY_OF_UPOS, CLAUSE_CATEGORIES

PREDICATE = "pred"
_FUNCTION_ROLES = frozenset({"aux", "cop", "case", "mark", "det", "cc", "punct", "fixed", "goeswith"})
_PHRASE_OF = {"ADJ": "AJP", "ADV": "AVP", "PREP": "PP", "PRT": "AVP", "CONJ": "AVP"}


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

    __slots__ = ("leaves", "nodes", "root", "sentence")

    def __init__(self, sentence: Sentence) -> None:
        self.sentence = sentence
        self.leaves = [_leaf(word) for word in sentence.words]
        self.root = _Projection(sentence.words, self.leaves).root()
        self.nodes = list(self.root.walk())


def _leaf(word: Word) -> Node:
    category = CATEGORY_OF_UPOS.get(word.upos, "")
    if word.deprel == "compound:prt" and category in ("PREP", "ADV"):
        category = "PRT"
    attributes = {**_tag_attributes(category, word.upos, word.xpos, word.feats)}
    attributes["BASE"] = fold(word.lemma)
    attributes["FORM"] = fold(word.form)
    attributes["ROLE"] = word.deprel
    return Node(category, word, attributes)


@lru_cache(maxsize=10_000)
def _tag_attributes(category: str, upos: str, xpos: str, feats: str) -> Mapping[str, str]:
    pairs = (pair.partition("=") for pair in feats.split("|") if pair)
    attributes = {name.upper(): fold(value) for name, _, value in pairs}
    if category:
        attributes |= {"CAT": category.lower(), "UPOS": upos.lower()}
    if xpos:
        attributes["XPOS"] = fold(xpos)
    if {"int", "rel"} & set(attributes.get("PRONTYPE", "").split(",")):
        attributes["WH"] = "+"
    return attributes


class _Projection:
    """Builds the phrases from the root down, without recursion: a sentence may be one long chain."""

    def __init__(self, words: Sequence[Word], leaves: list[Node]) -> None:
        self._words = words
        self._leaves = leaves
        self._dependents: list[list[Word]] = [[] for _ in range(len(words) + 1)]
        for word in words:
            self._dependents[word.head].append(word)
        self._waiting: list[tuple[Node, list[Word]]] = []

    def root(self) -> Node:
        root = self._project(self._dependents[0][0], None)
        while self._waiting:
            phrase, dependents = self._waiting.pop()
            sons = list(phrase.sons)
            while dependents:
                word = dependents.pop()
                if self._projects(word):
                    sons.append(self._project(word, phrase))
                else:
                    # A function word heads nothing, so what depends on it stands beside it.
                    sons.append(self._leaves[word.id - 1])
                    dependents.extend(self._dependents[word.id])
            phrase.sons = sorted(sons, key=lambda son: son.word.id)
            for place, son in enumerate(phrase.sons):
                son.father, son.place = phrase, place
        return root

    def _projects(self, word: Word) -> bool:
        category = self._leaves[word.id - 1].category
        if word.relation in _FUNCTION_ROLES or word.deprel == "compound:prt":
            return False
        if self._dependents[word.id]:
            return True
        return category not in ("PUNC", "PRT", "CONJ", "") and word.relation != "nummod"

    def _project(self, word: Word, father: Node | None) -> Node:
        dependents = self._dependents[word.id]
        leaf = self._leaves[word.id - 1]
        copula = next((other for other in dependents if other.relation == "cop"), None)
        if copula is None:
            return self._phrase(leaf, self._category(leaf, dependents, father), word.deprel, dependents)
        inner, outer = clauses.divide_at_copula(word, copula, self._dependents)
        category = clauses.category(word, copula, outer, father.category if father else None)
        clause = self._phrase(self._leaves[copula.id - 1], category, word.deprel, outer + self._dependents[copula.id])
        inner_category = self._category(leaf, inner, clause)
        if (leaf.category == "VERB" and inner_category in CLAUSE_CATEGORIES) or any(
            other.relation == "cop" for other in inner
        ):
            inner_category = clauses.subordinate_category(word, inner)
        clause.sons = [clause.head, self._phrase(leaf, inner_category, PREDICATE, inner)]
        return clause

    def _category(self, leaf: Node, dependents: list[Word], father: Node | None) -> str:
        word = leaf.word
        if leaf.category == "VERB":
            if clauses.is_passive(word, dependents, bool(father and "PASSIVE" in father.attributes)):
                leaf.attributes["PASSIVE"] = "+"
            if word.relation == "amod" or (word.relation == "conj" and father and father.category == "AJP"):
                return "AJP"
            return clauses.category(word, word, dependents, father.category if father else None)
        if any(other.relation == "case" and other.upos != "PART" for other in dependents):
            return "PP"
        return _PHRASE_OF.get(leaf.category, "NP") if leaf.category else "DECL"

    def _phrase(self, leaf: Node, category: str, role: str, dependents: list[Word]) -> Node:
        phrase = Node(category, leaf.word, {**leaf.attributes, "CAT": category.lower(), "ROLE": role}, leaf)
        for word in dependents:
            if word.deprel in ("det", "nmod:poss") and "WH" in self._leaves[word.id - 1].attributes:
                phrase.attributes["WH"] = "+"
        phrase.sons = [leaf]
        self._waiting.append((phrase, list(dependents)))
        return phrase
