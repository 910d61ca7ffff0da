"""Types and structures from scraps of TDL."""

from pathlib import Path
from tempfile import TemporaryDirectory

from translator.signs.structures import subsumes
from translator.signs.tdl import read_tdl
from translator.signs.types import TypeSystem

LISTS = """
string := *top*.
*list* := *top*.
*null* := *list*.
*ne-list* := *list* & [ FIRST *top*, REST *list* ].
*dlist* := *top* & [ LIST *list*, LAST *list* ].
"""


def read(text):
    with TemporaryDirectory() as folder:
        path = Path(folder, "scrap.tdl")
        path.write_text(text, "utf-8")
        return read_tdl(path)


def types_of(text):
    types = TypeSystem(read(text + LISTS).definitions)
    types.check()
    return types


def structure(types, text):
    return types.instance(read(f"it := {text}.").definitions[0])


def are_alike(first, second, types):
    return subsumes(first, second, types.hierarchy) and subsumes(second, first, types.hierarchy)


def snapshot(*roots):
    """Everything about every node, its identity included."""
    nodes = list(roots)
    for node in nodes:
        nodes += [value for value in node.arcs.values() if value not in nodes]
    return {node: (node.type, dict(node.arcs)) for node in nodes}
