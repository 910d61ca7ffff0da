"""Reads TDL, the type description language of the LKB, by way of PyDelphin."""

import re
import warnings
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path as FilePath
from tempfile import TemporaryDirectory
from typing import Any

from delphin import tdl
from delphin.exceptions import PyDelphinException

from translator import limits
from translator.decoding import read_lines
from translator.errors import SourceError, Span, quoted
from translator.signs.descriptions import Equation
from translator.signs.hierarchy import TOP, string_type
from translator.signs.spelling import Side
from translator.signs.structures import Path
from translator.signs.types import Definition

# What `< >` and `< ... >` stand for.
EMPTY_LIST: str = tdl.EMPTY_LIST_TYPE
ANY_LIST: str = tdl.LIST_TYPE

# Closing brackets are optional, or a line without any would be searched again from each opening one.
_SEARCHED = re.compile(
    r'''(?P<prose> """(?:\\.|[^\\])*?""" | \#\|.*?\|\# | ;[^\n]* | "(?:\\[^\n]|[^"\\\n])*"(?!") | \\. )
    | (?P<unclosed> """ | \#\| | " )
    | (?P<letters> %\s*\(\s*[a-z-]+\s*\((?:\\.|[^)\\\n])*(?:\)\s*\))? ) (?P<second>[^\S\n]*%)?
    | (?P<affix> :=(?:\s|;[^\n]*)*+%[a-z]+(?:(?:\s|;[^\n]*)*+\((?:\\.|[^)\\\n])*\)?)* )
    | (?P<operator> :[=<+] )
    | (?P<keyword> :[a-z]+ )
    | '(?P<symbol> [^\s!"\#$%&'(),./:;<=>[\]^|]+ )
    | (?P<unsupported> [/^] )''',
    re.VERBOSE | re.DOTALL | re.IGNORECASE,
)
_UNSUPPORTED = {"/": "Defaults (/) are not supported.", "^": "Regular expressions (^…$) are not supported."}
_ESCAPE = re.compile(r"\\(.)")


@dataclass
class TdlFile:
    """`affixes` has the spelling changes of the lexical rules among the definitions.

    `addenda` are those whose types are defined elsewhere; the others are part of their definitions.
    """

    definitions: list[Definition] = field(default_factory=list)
    affixes: dict[str, tuple[Side, list[tuple[str, str]]]] = field(default_factory=dict)
    letters: dict[str, str] = field(default_factory=dict)
    addenda: list[Definition] = field(default_factory=list)
    included: list[FilePath] = field(default_factory=list)


def read_tdl(path: FilePath, folder: FilePath | None = None) -> TdlFile:
    """With the files that it includes, which must lie in `folder`, else in its own."""
    file = TdlFile()
    _read_into(file, [path], (folder or path.parent).resolve(), "")
    file.definitions, file.addenda = with_addenda(file.definitions, file.addenda)
    return file


def with_addenda(
    definitions: Iterable[Definition], addenda: Iterable[Definition]
) -> tuple[list[Definition], list[Definition]]:
    """The definitions with what `:+` adds to them, and the addenda that found none."""
    found, left = list(definitions), []
    places = {each.name: index for index, each in enumerate(found) if each.status in ("", "type")}
    for addendum in addenda:
        if (index := places.get(addendum.name)) is None:
            left.append(addendum)
        else:
            found[index] = found[index]._replace(equations=found[index].equations + addendum.equations)
    return found, left


def text_of(path: FilePath) -> str:
    try:
        with path.open("rb") as source:
            return "".join(f"{line}\n" for line in read_lines(source))
    except SourceError as error:
        error.file = str(path)
        error.hint = error.hint and "Save the file as UTF-8 text."
        raise


def _read_into(file: TdlFile, chain: list[FilePath], folder: FilePath, status: str) -> None:
    """`chain` ends in the file to read, after those that include it."""
    path, statuses = chain[-1], [status]
    line = 1
    try:
        for event, found, line in _events(text_of(path)):
            if isinstance(found, tdl.TypeDefinition):
                definition = _definition(found)._replace(file=str(path), line=line, status=statuses[-1])
                (file.addenda if isinstance(found, tdl.TypeAddendum) else file.definitions).append(definition)
                if isinstance(found, tdl.LexicalRuleDefinition):
                    file.affixes[definition.name] = found.affix_type, found.patterns
            elif isinstance(found, tdl.LetterSet | tdl.WildCard):
                file.letters[found.var] = found.characters
            elif event == "BeginEnvironment":
                statuses.append(getattr(found, "status", "type").lower())
            elif event == "EndEnvironment":
                statuses.pop()
            elif isinstance(found, tdl.FileInclude):
                included = _included(found.value, chain, folder, file.included)
                file.included.append(included.resolve())
                _read_into(file, [*chain, included], folder, statuses[-1])
    except SourceError as error:
        error.file, error.line = error.file or str(path), error.line or line
        raise


def _included(name: str, chain: list[FilePath], folder: FilePath, earlier: list[FilePath]) -> FilePath:
    path = chain[-1].parent / (name if name.lower().endswith(".tdl") else f"{name}.tdl")
    if not is_file_in(folder, path):
        raise SourceError(f"There is no file {quoted(path.name)} to include within the grammar's folder.")
    if path.resolve() in (chain[0].resolve(), *earlier):
        raise SourceError(f"The file {quoted(path.name)} is included twice.")
    if len(chain) > limits.INCLUDE_DEPTH:
        raise SourceError(f"Files include one another more than {limits.INCLUDE_DEPTH} deep.")
    return path


def is_file_in(folder: FilePath, path: FilePath) -> bool:
    try:
        return path.is_file() and path.resolve().is_relative_to(folder.resolve())
    except OSError:
        return False


def _events(text: str) -> list[tuple[str, Any, int]]:
    adapted, lines = _adapted(text)
    events: list[tuple[str, Any, int]] = []
    # PyDelphin reads only files, and those only in an encoding that it is told.
    with TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        decoded = FilePath(folder, "decoded.tdl")
        decoded.write_text(adapted, "utf-8")
        try:
            events.extend(tdl.iterparse(decoded))
        # Some malformed input gets past its checks, and it knows no line for some of its own errors.
        except (PyDelphinException, AssertionError, LookupError, TypeError, AttributeError, ValueError) as fault:
            done = sum(isinstance(found, tdl.TypeDefinition) for _, found, _ in events)
            line = getattr(fault, "lineno", None) or [*lines, text.count("\n")][min(done, len(lines))]
            raise SourceError(f"This is not TDL: {_cause(fault)}", line=line) from None
    return events


def _cause(fault: Exception) -> str:
    if isinstance(fault.__cause__, RecursionError):
        return "the definition is nested too deeply."
    message, offset = getattr(fault, "message", None), getattr(fault, "offset", None)
    if message == "expected: .":
        return "the definition that starts here should end in a full stop."
    if message:
        return str(message).removesuffix(".").replace(TOP, ":=") + "."
    if offset is not None:
        return f"the character {quoted(getattr(fault, 'text', '')[offset : offset + 1])} is out of place."
    return "the definition is malformed."


def _adapted(text: str) -> tuple[str, list[int]]:
    """The LKB's TDL as PyDelphin's, line for line, and the line of each definition."""
    lines = [1]
    counted_to = 0

    def adapt(match: re.Match[str]) -> str:
        nonlocal counted_to
        kind, found = match.lastgroup, match[0]
        if kind in ("unclosed", "unsupported"):
            message = _UNSUPPORTED.get(found, f"This {found} is never closed.")
            raise SourceError.at(text, Span(*match.span()), message)
        if kind == "second":
            raise SourceError.at(text, Span(*match.span(kind)), "Each set of letters needs a line of its own.")
        if kind in ("operator", "affix"):
            lines.append(lines[-1] + text.count("\n", counted_to, match.start()))
            counted_to = match.start()
        if kind == "operator" and found != ":+":
            # PyDelphin wants a supertype in every definition. `_definition` takes this one out again.
            return f":= {TOP} &"
        if kind == "symbol":
            return f'"{match["symbol"]}"'
        return found.lower() if kind == "keyword" else found

    return _SEARCHED.sub(adapt, text), lines[1:]


def _definition(found: Any) -> Definition:
    try:
        equations = tuple(_equations(found.conjunction, (), {}))
    except RecursionError:
        raise SourceError("The definition is nested too deeply.") from None
    description = " ".join((found.documentation() or "").split())
    return Definition(found.identifier.lower(), equations[type(found) is tdl.TypeDefinition :], description)


def _equations(term: Any, path: Path, tags: dict[object, Path]) -> Iterator[Equation]:
    if term is None or (isinstance(term, tdl.ConsList) and not term.features()):
        yield Equation(path, EMPTY_LIST if term is None or term.terminated else ANY_LIST)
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
        yield Equation(path, string_type(_ESCAPE.sub(r"\1", str(term))))
    else:
        yield Equation(path, str(term).lower())
