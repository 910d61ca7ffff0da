"""Ding's format: `Haus {n} | Häuser {pl} :: house | houses`, a group of related words on each line."""

from translator.dictionaries.ding.lines import NAME, read, recognises

__all__ = ["NAME", "read", "recognises"]
