"""Reads TDL, the type description language of the LKB, by way of PyDelphin."""

import warnings
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path as FilePath
from tempfile import TemporaryDirectory
from typing import Any

from delphin import tdl
from delphin.exceptions import PyDelphinException

from translator.decoding import read_lines
from translator.errors import SourceError
from translator.signs.descriptions import Equation
from translator.signs.hierarchy import string_type
from translator.signs.spelling import Side
from translator.signs.structures import Path
from translator.signs.types import Definition


@dataclass
class TdlFile:
    """`affixes` has the spelling changes of the lexical rules among the definitions."""

    definitions: list[Definition] = field(default_factory=list)
    affixes: dict[str, tuple[Side, list[tuple[str, str]]]] = field(default_factory=dict)
    letters: dict[str, str] = field(default_factory=dict)


def read_tdl(path: FilePath) -> TdlFile:
    file = TdlFile()
    for _, found, line in _events(path):
        if isinstance(found, tdl.TypeDefinition):
            name = found.identifier.lower()
            equations = tuple(_equations(found.conjunction, (), {}))
            description = " ".join((found.documentation() or "").split())
            file.definitions.append(Definition(name, equations, description, str(path), line))
            if isinstance(found, tdl.LexicalRuleDefinition):
                file.affixes[name] = found.affix_type, found.patterns
        elif isinstance(found, tdl.LetterSet | tdl.WildCard):
            file.letters[found.var] = found.characters
    return file


def _events(path: FilePath) -> list[tuple[str, Any, int]]:
    try:
        # PyDelphin reads only files, and those only in an encoding that it is told.
        with TemporaryDirectory() as folder, path.open("rb") as source, warnings.catch_warnings():
            warnings.simplefilter("ignore")
            decoded = FilePath(folder, "decoded.tdl")
            decoded.write_text("".join(f"{line}\n" for line in read_lines(source)), "utf-8")
            return list(tdl.iterparse(decoded))
    except PyDelphinException as fault:
        error = SourceError(f"This is not TDL: {getattr(fault, 'message', fault)}", line=getattr(fault, "lineno", None))
    except SourceError as fault:
        error = fault
    error.file = str(path)
    raise error


def _equations(term: Any, path: Path, tags: dict[object, Path]) -> Iterator[Equation]:
    if term is None or (isinstance(term, tdl.ConsList) and not term.features()):
        yield Equation(path, tdl.EMPTY_LIST_TYPE if term is None or term.terminated else tdl.LIST_TYPE)
    elif isinstance(term, tdl.Conjunction):
        for each in term.terms:
            yield from _equations(each, path, tags)
    elif isinstance(term, tdl.AVM):
        yield Equation(path, path)
        for features, value in term.features():
            yield from _equations(value, (*path, *features.split(".")), tags)
    elif isinstance(term, tdl.Coreference):
        # The tag that closes a difference list has no name.
        yield Equation(path, tags.setdefault(term.identifier.lower() if term.identifier else id(term), path))
    elif isinstance(term, tdl.String):
        yield Equation(path, string_type(str(term)))
    else:
        yield Equation(path, str(term).lower())
