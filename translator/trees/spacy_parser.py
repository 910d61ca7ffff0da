"""Parses typed sentences with a spaCy pipeline, and gives Universal Dependencies rows."""

import gc
import threading
from collections.abc import Sequence
from functools import lru_cache
from importlib.metadata import entry_points
from pathlib import Path
from typing import TYPE_CHECKING

from translator import limits
from translator.errors import SourceError, quoted
from translator.text import one_line
from translator.trees.english.rereading import reread
from translator.trees.english.slips import correct_attachments, correct_tags
from translator.trees.english.tokens import Token
from translator.trees.english.universal import to_words
from translator.trees.sentence import UNKNOWN, Sentence, Word, check_length

if TYPE_CHECKING:
    from spacy.language import Language
    from spacy.tokens import Doc

DEFAULT_MODEL = "en_core_web_sm"
_NO_MODEL = "none"
_INSTALL_HINT = (
    f"Install one with `python -m spacy download {DEFAULT_MODEL}`, or name an installed pipeline or its folder."
)
_SENTENCE_ENDS = frozenset(".?!")
_ONLY_IN_UD = frozenset({"obj", "obl", "cop"})
# A pipeline keeps every string that it has seen. Loading it anew after so many keeps memory flat.
_REMEMBERED_STRINGS = 100_000


def find_model(setting: str = "") -> str | None:
    """The pipeline to use: the setting, else the usual small one, else any English one that is installed."""
    if setting.strip():
        return None if setting.strip().lower() == _NO_MODEL else setting.strip()
    installed = sorted(point.name for point in entry_points(group="spacy_models") if point.name.startswith("en_"))
    return DEFAULT_MODEL if DEFAULT_MODEL in installed else next(iter(installed), None)


class SpacyParser:
    """A pipeline, loaded on first use. Threads may share it."""

    def __init__(self, model: str) -> None:
        self.model = model
        self._pipeline: Language | None = None
        self._most_strings = 0
        # spaCy does not promise that a pipeline can run in two threads at once.
        self._lock = threading.Lock()
        # While an entry is edited, its sentence is tried again at every pause.
        self._remembered_words = lru_cache(maxsize=limits.REMEMBERED_PARSES)(self._words)

    def parse(self, sentence: Sentence) -> Sentence:
        """The sentence with its words, as exactly one tree."""
        check_length(characters=len(sentence.text))
        text = one_line(sentence.text)
        if not text:
            raise SourceError("The sentence is empty.", hint="Type at least one word.")
        with self._lock:
            return sentence._replace(words=self._remembered_words(text))

    def _words(self, text: str) -> tuple[Word, ...]:
        if self._pipeline is not None and len(self._pipeline.vocab.strings) > self._most_strings:
            self._pipeline = None
            gc.collect()
        if self._pipeline is None:
            self._pipeline = _load(self.model)
            self._most_strings = len(self._pipeline.vocab.strings) + _REMEMBERED_STRINGS
        document = self._pipeline(_tokenize(self._pipeline, text))
        return _rows(document) if _speaks_ud(self._pipeline) else _converted(self._pipeline, document)


def _load(model: str) -> "Language":
    import spacy

    name = quoted(model, longest=200)
    try:
        pipeline = spacy.load(Path(model).expanduser() if model.startswith("~") else model)
    except Exception as error:  # Loading runs the pipeline's own code, which may raise anything.
        cause = str(error).strip().partition("\n")[0]
        raise SourceError(f"The spaCy pipeline {name} cannot be loaded: {cause}", hint=_INSTALL_HINT) from error
    if not _parser_labels(pipeline):
        raise SourceError(f"The spaCy pipeline {name} has no dependency parser.", hint=_INSTALL_HINT)
    return pipeline


def _parser_labels(pipeline: "Language") -> set[str]:
    parsers = (part for name, part in pipeline.pipeline if "token.dep" in pipeline.get_pipe_meta(name).assigns)
    return {label for parser in parsers for label in getattr(parser, "labels", ())}


def _speaks_ud(pipeline: "Language") -> bool:
    return bool(_parser_labels(pipeline) & _ONLY_IN_UD)


def _tokenize(pipeline: "Language", text: str) -> "Doc":
    try:
        document = pipeline.make_doc(text)
    except UnicodeEncodeError as error:
        raise SourceError("The sentence holds half of a character.", hint="Type or paste it again.") from error
    check_length(words=len(document))
    return _kept_whole(document)


def _kept_whole(document: "Doc") -> "Doc":
    # The parser may start a sentence only after a full stop: elsewhere a split is nearly always its mistake.
    for token in document[1:]:
        if token.nbor(-1).text not in _SENTENCE_ENDS:
            token.is_sent_start = False
    return document


def _links(document: "Doc") -> list[tuple[int, str]]:
    """Each word's head and label, with later sentences hung from the first that has a word for a root."""
    roots = [token for token in document if token.head.i == token.i]
    main = next((root for root in roots if not root.is_punct), roots[0])
    links = [(token.head.i + 1, token.dep_.lower() or "dep") for token in document]
    for root in roots:
        links[root.i] = (main.i + 1, "punct" if root.is_punct else "parataxis")
    links[main.i] = (0, "root")
    return links


def _converted(pipeline: "Language", document: "Doc") -> tuple[Word, ...]:
    from spacy.tokens import Doc

    forms = [word.text for word in document]
    spaces = [bool(word.whitespace_) for word in document]

    def parse_as(read_forms: Sequence[str]) -> list[Token]:
        return _tokens(pipeline(_kept_whole(Doc(pipeline.vocab, list(read_forms), spaces))), forms)

    return to_words(reread(_tokens(document, forms), parse_as))


def _tokens(document: "Doc", forms: Sequence[str]) -> list[Token]:
    tokens = [Token(word.i + 1, forms[word.i], word.tag_, word.lemma_) for word in document]
    for token, word, (head, label) in zip(tokens, document, _links(document), strict=True):
        token.attach(tokens[head - 1] if head else None, label)
        token.space_after = bool(word.whitespace_) or token is tokens[-1]
        token.entity = word.ent_type_
    correct_tags(tokens)
    correct_attachments(tokens)
    return tokens


def _rows(document: "Doc") -> tuple[Word, ...]:
    return tuple(
        Word(
            id=word.i + 1,
            form=word.text,
            lemma=word.lemma_ or word.text,
            upos={"": UNKNOWN, "SPACE": "X"}.get(word.pos_, word.pos_),
            xpos=word.tag_,
            feats=str(word.morph),
            head=head,
            deprel=label,
            space_after=bool(word.whitespace_) or word.i == len(document) - 1,
            entity=word.ent_type_,
        )
        for word, (head, label) in zip(document, _links(document), strict=True)
    )
