"""Where a sign keeps its words: as a string, a list of strings or a difference list."""

from collections.abc import Iterable, Sequence

from translator.signs.descriptions import Appropriate, Builder, Equation
from translator.signs.hierarchy import string_of, string_type
from translator.signs.structures import FIRST, LIST, Node, Path, element_path, elements, first_paths

_USUAL_FEATURES = frozenset({"ORTH", "STEM", "PHON"})


def words_at(sign: Node, path: Path) -> list[str]:
    node = sign.at(*path)
    strings = [string_of(each.type) for each in elements(node) or [node]] if node else []
    return [word for string in strings if string for word in string.split()]


def orthography_path(entries: Iterable[Node], setting: Sequence[str] = ()) -> Path:
    """The path that the grammar sets, else that to an entry's first string under a usual feature, else under any."""
    path = tuple(map(str.upper, setting))
    for entry in () if path else entries:
        strings = [each for node, each in first_paths(entry).items() if string_of(node.type)]
        if usual := [each for each in strings if not _USUAL_FEATURES.isdisjoint(each)]:
            path = usual[0]
            break
        path = path or next(iter(strings), ())
    while path[1:] and path[-1] in (FIRST, LIST):
        path = path[:-1]
    return path


def spelt(sign: Node, path: Path, words: Sequence[str], types: Appropriate) -> Node:
    """The output of a spelling rule with its new words, where the rule leaves room for them."""
    node = sign.at(*path)
    if node is None:
        return sign
    equations = [Equation(path, string_type(" ".join(words)))]
    if not types.hierarchy.subsumes(node.type, types.hierarchy.string):
        start = (*path, LIST) if LIST in node.arcs else path
        strings = [" ".join(words)] if len(elements(node)) == 1 else words
        equations = [Equation((*start, *element_path(index)), string_type(each)) for index, each in enumerate(strings)]
    builder = Builder(types, sign)
    builder.add_where_possible(equations)
    return builder.result()
