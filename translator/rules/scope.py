"""What is known while one program is compiled: its node names, and the arguments it is compiled for."""

from collections.abc import Sequence
from typing import TypeAlias

from translator.rules.syntax import FIXED_NAMES, Program, Value

# A word as written, and whether it was quoted.
Atom: TypeAlias = tuple[str, bool]
# Alternative values; none for no argument. If the word also names a node, that is passed when the function runs.
Argument: TypeAlias = tuple[Atom, ...]


class Scope:
    def __init__(self, program: Program, arguments: Sequence[Argument] = ()) -> None:
        self._slots = {name: slot for slot, name in enumerate((*FIXED_NAMES, *program.parameters))}
        self.size = len(self._slots)
        missing: list[Argument] = [()] * len(program.parameters)
        self._arguments = dict(zip(program.parameters, (*arguments, *missing), strict=False))
        self._node_names = {*FIXED_NAMES, *program.node_names, *program.parameters}

    def new_slot(self) -> int:
        self.size += 1
        return self.size - 1

    def slot(self, name: str) -> int:
        if name not in self._slots:
            self._slots[name] = self.new_slot()
        return self._slots[name]

    def names_node(self, value: Value) -> bool:
        return not value.quoted and value.text.upper() in self._node_names

    def is_parameter(self, text: str) -> bool:
        return text.upper() in self._arguments

    def substitute(self, atoms: Sequence[Atom]) -> tuple[Atom, ...]:
        """The atoms with each parameter replaced by its argument; a parameter left out vanishes."""
        replaced: list[Atom] = []
        for text, is_quoted in atoms:
            argument = None if is_quoted else self._arguments.get(text.upper())
            replaced += [(text, is_quoted)] if argument is None else argument
        # Without repeats, or a function that calls itself with (P P) would double its argument at every call.
        return tuple(dict.fromkeys(replaced))
