"""The definitions in a grammar's files, sorted into types and the kinds of instance."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from translator.errors import SourceError
from translator.grammar.folders import Layout, Role, role_by_name
from translator.signs.descriptions import Equation
from translator.signs.hierarchy import TOP
from translator.signs.spelling import Side
from translator.signs.tdl import ANY_LIST, EMPTY_LIST, read_tdl, with_addenda
from translator.signs.types import Definition

_STATUSES: dict[str, Role] = {
    "type": "type",
    "lex-entry": "entry",
    "rule": "rule",
    "lex-rule": "lexical rule",
    "root": "start",
    "label": "label",
}
# For a built-in type: the setting that gives a grammar's own name for it, and the usual names.
_OTHER_NAMES = {
    EMPTY_LIST: ("*empty-list-type*", ("null", "e-list", "elist", "*e-list*", "empty-list", "nil")),
    ANY_LIST: ("*list-type*", ("list",)),
}


@dataclass
class Sources:
    """`instances[None]` are those that only their structures can tell apart."""

    types: list[Definition] = field(default_factory=list)
    instances: dict[Role | None, list[Definition]] = field(default_factory=lambda: defaultdict(list))
    affixes: dict[str, tuple[Side, list[tuple[str, str]]]] = field(default_factory=dict)
    letters: dict[str, str] = field(default_factory=dict)
    warnings: list[SourceError] = field(default_factory=list)


def read_sources(folder: Path, layout: Layout) -> Sources:
    files = {path: read_tdl(path, folder) for path in layout.files}
    included = {path for file in files.values() for path in file.included}
    sources = Sources()
    found: dict[Role | None, list[Definition]] = defaultdict(list)
    addenda: list[Definition] = []
    for path, file in files.items():
        if path.resolve() not in included:
            sources.affixes |= file.affixes
            sources.letters |= file.letters
            addenda += file.addenda
            for each in file.definitions:
                found[_role(each, path, layout.files[path])].append(each)
    type_files = _files_of_types(found, addenda)
    types = [*found.pop("type", []), *(each for each in found[None] if _is_type(each, type_files))]
    found[None] = [each for each in found[None] if not _is_type(each, type_files)]
    types, stray = with_addenda(_latest(types, sources.warnings), addenda)
    if stray:
        raise stray[0].error("There is no such type to add to.", "To define it, write := in place of :+")
    names = _own_names({each.name for each in types}, layout.settings)
    sources.types = [_renamed(each, names) for each in types]
    for role, definitions in found.items():
        # Labels are tried in turn, and several may well have one name.
        kept = definitions if role in ("label", None) else _latest(definitions, sources.warnings)
        sources.instances[role] = [_renamed(each, names) for each in kept]
    return sources


def _role(definition: Definition, read: Path, role_of_read: Role | None) -> Role | None:
    if definition.status in _STATUSES:
        return _STATUSES[definition.status]
    role = role_of_read if definition.file == str(read) else role_by_name(Path(definition.file)) or role_of_read
    return None if role == "type" and definition.status else role


def _is_type(definition: Definition, type_files: set[str]) -> bool:
    return definition.file in type_files and not definition.status


def _files_of_types(found: Mapping[Role | None, Sequence[Definition]], addenda: Sequence[Definition]) -> set[str]:
    """Of the files without a role: those with a type below the top, then those that define a type still missing."""
    unsorted = [each for each in found.get(None, ()) if not each.status]
    if not unsorted:
        return set()
    everything = [*addenda, *(each for role, some in found.items() if role != "label" for each in some)]
    used = {value for each in everything for _, value in each.equations} | {each.name for each in addenda}
    files = {each.file for each in unsorted if TOP in each.parents and each.name in used}
    while True:
        known = {each.name for each in (*found.get("type", ()), *(each for each in unsorted if each.file in files))}
        wanted = (each for each in unsorted if each.parents and each.name in used and each.name not in known)
        if (first := next(wanted, None)) is None:
            return files
        files.add(first.file)


def _latest(definitions: Iterable[Definition], warnings: list[SourceError]) -> list[Definition]:
    """As in the LKB, a name that is defined again loses its earlier definition."""
    latest: dict[str, Definition] = {}
    for each in definitions:
        if earlier := latest.get(each.name):
            place = f"{Path(earlier.file).name}, line {earlier.line}"
            warnings.append(each.error(f"It replaces the definition in {place}."))
        latest[each.name] = each
    return list(latest.values())


def _own_names(defined: set[str], settings: Mapping[str, Sequence[str]]) -> dict[str, str]:
    names = {top: TOP for top in (*settings.get("*toptype*", ()), "top") if top not in defined}
    for name, (setting, usual) in _OTHER_NAMES.items():
        names[name] = next((each for each in (*settings.get(setting, ()), name, *usual) if each in defined), name)
    return names


def _renamed(definition: Definition, names: Mapping[str, str]) -> Definition:
    equations = (
        Equation(path, names.get(value, value) if isinstance(value, str) else value)
        for path, value in definition.equations
    )
    return definition._replace(equations=tuple(equations))
