"""Which files of a folder make up a grammar, and what each is for: by its LKB script, else by their names."""

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from translator.errors import SourceError, quoted
from translator.grammar.lisp import Form, read_lisp
from translator.signs.tdl import is_file_in

Role = Literal["type", "entry", "rule", "lexical rule", "start", "label"]

# The first that fits.
_NAMES: dict[Role, str] = {
    "type": r"(.*[-_])?types?\d*",
    "lexical rule": r"(.*[-_])?((l|i|lex|lexical|infl|inflection|inflectional|morph)[-_]?rules?|inflr)\d*",
    "rule": r"(g|grammar[-_]?|phrase[-_]?)?rules?\d*|constructions",
    "entry": r"(.*[-_])?lex(icon)?\d*",
    "start": r"start([-_]symbols?)?|roots?",
    "label": r"(parse[-_]?)?nodes|labels",
}
_READERS: dict[str, Role | None] = {
    "read-tdl-type-files-aux": "type",
    "read-tdl-type-file-aux": "type",
    "read-tdl-patch-files-aux": "type",
    "read-tdl-leaf-type-file-aux": "type",
    "read-cached-leaf-types-if-available": "type",
    "read-tdl-lex-file-aux": "entry",
    "read-cached-lex-if-available": "entry",
    "read-tdl-grammar-file-aux": "rule",
    "read-tdl-lex-rule-file-aux": "lexical rule",
    "read-morph-file-aux": "lexical rule",
    "read-tdl-start-file-aux": "start",
    "read-tdl-parse-node-file-aux": "label",
    "read-tdl-psort-file-aux": None,
}
_SETTERS = ("defparameter", "def-lkb-parameter", "defvar", "setf", "setq")


@dataclass
class Layout:
    """`settings` are the LKB's parameters, such as *start-symbol*, each as a list of words."""

    files: dict[Path, Role | None] = field(default_factory=dict)
    irregulars: list[Path] = field(default_factory=list)
    settings: dict[str, list[str]] = field(default_factory=dict)


def role_by_name(path: Path) -> Role | None:
    return next((role for role, name in _NAMES.items() if re.fullmatch(name, path.stem.lower())), None)


def layout_of(folder: Path) -> Layout:
    if not folder.is_dir():
        hint = "Name the folder that holds the grammar's .tdl files."
        raise SourceError("There is no such folder.", hint=hint, file=str(folder))
    for script in (folder / "script", folder / "lkb" / "script"):
        if is_file_in(folder, script) and (layout := _by_script(folder, script)).files:
            return layout
    layout = Layout()
    # Editors and macOS leave hidden files with the same ending.
    for path in sorted(path for path in folder.iterdir() if path.name[0] != "." and is_file_in(folder, path)):
        if path.suffix.lower() == ".tdl":
            layout.files[path] = role_by_name(path)
        elif path.name.lower() in ("irregs.tab", "irregs.txt"):
            layout.irregulars.append(path)
        elif path.name.lower() in ("globals.lsp", "globals.lisp"):
            layout.settings = _settings(read_lisp(path))
    if not layout.files:
        raise SourceError("The folder holds no .tdl files.", file=str(folder))
    return layout


def _by_script(folder: Path, script: Path) -> Layout:
    layout = Layout()
    forms = read_lisp(script)
    for call in forms.forms():
        if call.head in _READERS:
            for path in _paths(call, script):
                # A file of types may be followed by one that only arranges their display.
                if path.suffix.lower() in (".lsp", ".lisp"):
                    continue
                if not is_file_in(folder, path):
                    message = f"There is no file {quoted(path.name)} within the grammar's folder."
                    raise SourceError(message, line=call.line, file=str(script))
                layout.files[path] = _READERS[call.head] or role_by_name(path)
        elif call.head == "load-irregular-spellings":
            layout.irregulars += [path for path in _paths(call, script) if is_file_in(folder, path)]
        elif call.head == "lkb-load-lisp":
            for path in _paths(call, script):
                if "globals" in path.name and is_file_in(folder, path):
                    layout.settings |= _settings(read_lisp(path))
    layout.settings |= _settings(forms)
    return layout


def _paths(call: Form, script: Path) -> list[Path]:
    paths = []
    for form in call.forms():
        is_above = any(isinstance(part, Form) and part.head == "parent-directory" for part in form.parts)
        base = (script.parent.parent if script.parent.name == "lkb" else script.parent / "..") if is_above else None
        names = [part[1:-1] for part in form.parts if isinstance(part, str) and part[0] == '"']
        paths += [(base or script.parent) / name for name in names]
    return paths


def _settings(file: Form) -> dict[str, list[str]]:
    settings = {}
    for form in file.parts:
        if isinstance(form, Form) and form.head in _SETTERS and form.parts[2:]:
            name, value = form.parts[1:3]
            parts = value.parts if isinstance(value, Form) else [value]
            words = [part.strip('"').lower() for part in parts if isinstance(part, str) and part != "nil"]
            if isinstance(name, str):
                settings[name] = words
    return settings
