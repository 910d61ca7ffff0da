"""What translating a sentence gives: each translation with its steps, or the step that failed."""

from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from translator.items.source import StoredItem
from translator.transfer.links import Link
from translator.transfer.signs import Sign

Stage = Literal["analysis", "semantics", "transfer", "generation", "limit"]


class Phrase(NamedTuple):
    """A node of a grammar's tree. A leaf has no daughters, and its `word` is an index into the side's words."""

    label: str
    rule: str
    daughters: Sequence["Phrase"] = ()
    word: int | None = None


class PlacedSign(NamedTuple):
    """A sign with constants for its variables.

    `word` is an index into the side's words, or None where nothing is written for it, as for a dropped subject.
    `rules` are the grammar's lexical rules that gave the virtual entry that was used, such as passive.
    """

    text: str
    sign: Sign
    constants: tuple[int, ...]
    word: int | None = None
    rules: tuple[str, ...] = ()


class Side(NamedTuple):
    """A sentence as signs: the source list, or the target bag. A bag that gave no sentence has no words or tree.

    `words` are as they are before contraction, with the grammar's own function words, which have no sign.
    `properties` has what is known of each constant, such as its NUMBER or TENSE.
    """

    words: Sequence[str]
    signs: Sequence[PlacedSign]
    properties: Mapping[int, Mapping[str, str]]
    force: str
    tree: Phrase | None


class Selection(NamedTuple):
    """The entry whose rule chose a link's target."""

    entry: StoredItem
    rule: str | None


class UsedLink(NamedTuple):
    """A link of a cover, facing from source to target. The numbers are indices into the signs of the two sides.

    Where the link is nothing but a word's selected target, `link.stored` is the entry. A word that passes through
    unchanged has a link whose layer is empty.
    """

    link: Link
    source: tuple[int, ...]
    context: tuple[int, ...]
    target: tuple[int, ...]
    selection: Selection | None = None


class Translation(NamedTuple):
    text: str
    complete: bool
    source: Side
    cover: Sequence[UsedLink]
    target: Side


class Failure(NamedTuple):
    """Why there is no translation, with the steps that came before. `words` are those at fault, in citation form."""

    stage: Stage
    message: str
    hint: str = ""
    words: tuple[str, ...] = ()
    source: Side | None = None
    cover: Sequence[UsedLink] = ()
    target: Side | None = None


class Discarded(NamedTuple):
    """A reading that no predicate schema validates. `reading` is the sentence with brackets around its phrases."""

    reading: str
    reason: str


class Result(NamedTuple):
    """Translations come best first. `failure` is set exactly where there is none.

    `doubt` says why the grammar gave none, where the translations come from a parser's tree instead.
    """

    text: str
    translations: Sequence[Translation]
    failure: Failure | None = None
    discarded: Sequence[Discarded] = ()
    doubt: Failure | None = None
