"""A sign's frames as a lexicographer reads them, with the virtual entries that the grammar's lexical rules add."""

from typing import NamedTuple

from translator.items.source import MemorySource
from translator.lexemes.forms import form_of
from translator.lexemes.lexeme import Lexeme, lexeme_of
from translator.reversible.frames import Frame, affordable
from translator.reversible.grammar import has_grammar
from translator.reversible.words import Words, words_of
from translator.signs.structures import Node, elements
from translator.transfer.links import fresh_variable
from translator.transfer.signs import Sign
from translator.transfer.vocabulary import Vocabulary


class VirtualEntry(NamedTuple):
    """In `frame`, _ is the word itself, and each phrase has its marker in brackets and its variable after a colon."""

    entry: str
    rules: tuple[str, ...]
    frame: str
    semantics: str
    form: str


def virtual_entries(sign: Sign) -> list[VirtualEntry]:
    if not has_grammar(sign.language):
        return []
    words, lexeme = words_of(sign.language), lexeme_of(sign, Vocabulary(MemorySource("", ()), sign.language))
    frames = affordable(words.frames(lexeme.structure), last_resorts=False)
    return list(dict.fromkeys(filter(None, (_entry(each, lexeme, words) for each in frames))))


def _entry(frame: Frame, lexeme: Lexeme, words: Words) -> VirtualEntry | None:
    cells = (each for each in words.cells(frame) if words.word(frame, each))
    forms = (form_of(words.grammar.language, frame, each, lexeme) for each in cells)
    if (form := next((each for each in forms if each is not None), None)) is None:
        return None
    names: dict[Node, str] = {}

    def name(variable: Node) -> str:
        return names.setdefault(variable, fresh_variable("e" if variable.type == "event" else "x", names.values()))

    def phrase(slot: Node) -> str:
        label = next(iter(words.grammar.slot_labels(slot)), "XP")
        mark = f"[{text}]" if (text := slot.text("MARK")) else ""
        subject = f"({name(own)})" if (own := slot.at("SUBJ", "INDEX")) and slot is not host else ""
        return f"{label}{mark}:{name(slot.arcs['INDEX'])}{subject}"

    semantics = f"{lexeme.text}({', '.join(name(frame.node.arcs[each]) for each in frame.variables[:-1])})"
    syn = frame.node.arcs["SYN"]
    host, subject = syn.at("MOD", "HOST"), syn.arcs["SUBJ"]
    parts = [*([phrase(subject)] if subject.arcs else []), "_", *map(phrase, elements(syn.arcs["COMPS"]))]
    if host:
        is_before = words.grammar.types.hierarchy.subsumes("premod", syn.arcs["MOD"].type)
        parts = [*parts, phrase(host)] if is_before else [phrase(host), *parts]
    return VirtualEntry(frame.name.partition("_")[0], frame.rules, " ".join(parts), semantics, form)
