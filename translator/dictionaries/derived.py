"""An entry that a program wrote."""

from dataclasses import dataclass

from translator.items.kinds import WordItem


@dataclass(frozen=True, eq=False)
class DerivedEntry(WordItem):
    """Stored like the `Entry` that its text parses to. Parsing a whole dictionary would double an import's time."""

    kind = "entry"
    targets: tuple[str, ...]
    line: int

    def _contents(self) -> str:
        return " · ".join(self.targets)
