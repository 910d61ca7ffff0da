"""As much Lisp as it takes to read an LKB grammar's script and settings. Nothing is evaluated."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from translator import limits
from translator.errors import SourceError, Span
from translator.signs.tdl import text_of

_TOKEN = re.compile(r""";[^\n]*|\#\|.*?\|\#|\#\\.|\#[+-]|"(?:\\.|[^"\\])*"|[()]|[^\s()'`";]+""", re.DOTALL)


class Form(NamedTuple):
    """A list. Its symbols are in lower case, and its strings keep their quotes."""

    parts: list["Form | str"]
    line: int

    @property
    def head(self) -> str:
        return self.parts[0] if self.parts and isinstance(self.parts[0], str) else ""

    def forms(self) -> Iterator["Form"]:
        """Itself and all the lists within it."""
        yield self
        for part in self.parts:
            if isinstance(part, Form):
                yield from part.forms()


def read_lisp(path: Path) -> Form:
    """The file, as the list of its forms."""
    text = text_of(path)
    open_forms = [Form([], 1)]
    line, counted_to = 1, 0
    for match in _TOKEN.finditer(text):
        token = match[0]
        line, counted_to = line + text.count("\n", counted_to, match.start()), match.start()
        if token == "(":
            if len(open_forms) > limits.STRUCTURE_DEPTH:
                error = SourceError.at(text, Span(*match.span()), "The brackets are nested too deeply.")
                error.file = str(path)
                raise error
            open_forms[-1].parts.append(form := Form([], line))
            open_forms.append(form)
        elif token == ")":
            # Lisp itself only warns of one too many.
            if open_forms[1:]:
                _resolve_conditions(open_forms.pop().parts)
        elif not token.startswith((";", "#|")):
            open_forms[-1].parts.append(token if token[0] == '"' else token.lower())
    if open_forms[1:]:
        raise SourceError("A bracket that opens here is never closed.", line=open_forms[1].line, file=str(path))
    _resolve_conditions(open_forms[0].parts)
    return open_forms[0]


def _resolve_conditions(parts: list[Form | str]) -> None:
    """No feature of a Lisp system holds here: what follows `#+feature` goes, and what follows `#-feature` stays."""
    for index in reversed(range(len(parts))):
        if parts[index] in ("#+", "#-"):
            del parts[index : index + (3 if parts[index] == "#+" else 2)]
