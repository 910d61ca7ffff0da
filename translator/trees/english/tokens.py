"""A dependency tree that can be rearranged."""

from bisect import insort
from collections.abc import Iterable, Iterator

from translator.text import fold
from translator.trees.english.lemmas import lemma_of
from translator.trees.english.tables import word_class

SUBJECTS = ("nsubj", "nsubjpass", "csubj", "csubjpass", "expl")
AUXILIARIES = ("aux", "auxpass")
_FINITE_TAGS = frozenset({"VBD", "VBP", "VBZ", "MD"})


class Token:
    """A word with its Penn `tag`. `label` is its relation to `head`; `children` stay in word order."""

    __slots__ = ("children", "entity", "folded", "form", "head", "id", "label", "lemma", "space_after", "tag")

    def __init__(self, id_: int, form: str, tag: str, guessed_lemma: str = "") -> None:
        self.id = id_
        self.form = form
        self.folded = fold(form)
        self.tag = tag
        self.lemma = lemma_of(form, tag, guessed_lemma)
        self.label = "root"
        self.head: Token | None = None
        self.children: list[Token] = []
        self.space_after = True
        self.entity = ""

    def attach(self, head: "Token | None", label: str = "") -> None:
        """Move this word, with all below it, under `head`, which must not itself be below it."""
        if self.head:
            self.head.children.remove(self)
        self.head = head
        self.label = label or self.label
        if head:
            insort(head.children, self, key=lambda child: child.id)

    def replace(self, above: "Token", label: str) -> None:
        """Take the place and the children of `above`, which becomes this word's `label`."""
        self.attach(above.head, above.label)
        for child in list(above.children):
            child.attach(self)
        above.attach(self, label)

    def dependents(self, *labels: str) -> list["Token"]:
        return [child for child in self.children if child.label in labels]

    def dependent(self, *labels: str) -> "Token | None":
        return next((child for child in self.children if child.label in labels), None)

    def ancestors(self) -> Iterator["Token"]:
        token = self.head
        while token:
            yield token
            token = token.head

    def is_a(self, name: str) -> bool:
        """Whether the word is in a class of syntax.toml."""
        words = word_class(name)
        return self.lemma in words or self.folded in words

    @property
    def is_verb(self) -> bool:
        return self.tag.startswith("VB") or self.tag == "MD"

    @property
    def is_nominal(self) -> bool:
        return self.tag.startswith(("NN", "PRP", "WP")) or self.tag in ("CD", "DT", "WDT", "$", "ADD", "FW", "SYM")

    @property
    def is_finite(self) -> bool:
        """Whether the clause that this word heads has a tense."""
        return any(verb.tag in _FINITE_TAGS for verb in (self, *self.dependents(*AUXILIARIES)))

    @property
    def is_wh(self) -> bool:
        """Whether this is a wh-word, or heads a phrase such as "which book" or "how many books"."""
        modifiers = self.dependents("det", "poss", "amod")
        degrees = [] if self.is_verb else [word for head in (self, *modifiers) for word in head.dependents("advmod")]
        return any(word.tag.startswith("W") for word in (self, *modifiers, *degrees))


def bottom_up(tokens: Iterable[Token]) -> list[Token]:
    """The tokens, each before its head."""
    order = [token for token in tokens if token.head is None]
    for token in order:
        order.extend(token.children)
    return order[::-1]
