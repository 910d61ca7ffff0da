"""A sentence as Universal Dependencies rows: what every reader produces, and what a correction edits."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from translator import limits
from translator.errors import SourceError, quoted

UNKNOWN = "_"


class Word(NamedTuple):
    """One row. `head` is 0 for the root; `feats` is CoNLL-U's `A=b|C=d`; `entity` is a tagger's name type."""

    id: int
    form: str
    lemma: str
    upos: str
    xpos: str
    feats: str
    head: int
    deprel: str
    space_after: bool = True
    entity: str = ""

    @property
    def features(self) -> Mapping[str, str]:
        return _split_features(self.feats)

    @property
    def relation(self) -> str:
        """The relation without its subtype: `nsubj` for `nsubj:pass`."""
        return self.deprel.partition(":")[0]


class Sentence(NamedTuple):
    """`words[n - 1].id == n`, and the heads form one tree. A sentence not yet parsed has no words."""

    id: str
    text: str
    words: tuple[Word, ...] = ()


@lru_cache(maxsize=10_000)
def _split_features(feats: str) -> Mapping[str, str]:
    return {name: value for name, _, value in (pair.partition("=") for pair in feats.split("|")) if value}


def text_of(words: Sequence[Word]) -> str:
    """The words joined as they were written."""
    return "".join(word.form + " " * word.space_after for word in words).rstrip()


def check_length(*, words: int = 0, characters: int = 0, line: int | None = None) -> None:
    """Refuse a sentence that is over a limit."""
    if words > limits.SENTENCE_WORDS:
        limit = f"{limits.SENTENCE_WORDS:,} words"
    elif characters > limits.SENTENCE_CHARACTERS:
        limit = f"{limits.SENTENCE_CHARACTERS:,} characters"
    else:
        return
    hint = "Split it into shorter sentences."
    raise SourceError(f"The sentence is too long: the limit is {limit}.", line=line, hint=hint)


def check_tree(words: Sequence[Word], lines: Sequence[int] = ()) -> None:
    """Refuse heads that do not form one tree. `lines` gives each word's line in its file."""

    def refuse(word: Word, cause: str) -> SourceError:
        return SourceError(f"Word {word.id}, {quoted(word.form)}, {cause}.", line=lines[word.id - 1] if lines else None)

    heads = [0, *(word.head for word in words)]
    if heads.count(0) > 2 or min(heads) < 0 or max(heads) > len(words):
        root = None
        for word in words:
            if not 0 <= word.head <= len(words):
                raise refuse(word, f"has the head {word.head}, but the last word is {len(words)}")
            if word.head == 0:
                if root:
                    raise refuse(word, f"is a second root beside {quoted(root.form)}")
                root = word
    reached_from = [0] * len(heads)
    for start in range(1, len(heads)):
        step = start
        while step and not reached_from[step]:
            reached_from[step] = start
            step = heads[step]
        if step and reached_from[step] == start:
            raise refuse(words[step - 1], "depends on itself: the heads form a cycle")
