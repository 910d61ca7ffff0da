"""Pronouns that are written onto the end of a verb."""

import re
from collections.abc import Iterator, Sequence

from translator.morphology.rewrites import Rewrites
from translator.morphology.sandhi import Reading
from translator.morphology.tables import Table, pairs

_MOST_PRONOUNS = 3


class Stress:
    """Keeps a verb's stress in place, by an accent once two syllables follow it."""

    def __init__(self, table: Table) -> None:
        self._nucleus = re.compile(table["nucleus"])
        self._on_penult = re.compile(table["on-penult"])
        self._accents = dict(pairs(table["accents"]))
        self._plain = str.maketrans({marked: plain for plain, marked in self._accents.items()})

    def unmarked(self, word: str) -> str:
        return word.translate(self._plain)

    def kept(self, verb: str, joined: str) -> str:
        nuclei = list(self._nucleus.finditer(verb))
        if not nuclei or self.unmarked(joined) != joined:
            return joined
        marked = [nucleus for nucleus in nuclei if self.unmarked(nucleus[0]) != nucleus[0]]
        stressed = marked[0] if marked else nuclei[-2:][0] if self._on_penult.search(verb) else nuclei[-1]
        at = stressed.start(stressed.lastindex or 0)
        if len(self._nucleus.findall(joined, stressed.end())) < 2:
            return joined
        return joined[:at] + self._accents.get(joined[at], joined[at]) + joined[at + 1 :]


class Enclitics:
    def __init__(self, table: Table) -> None:
        self._pronouns = table.get("pronouns", "").split()
        self._separator: str = table.get("separator", "")
        self._stress = Stress(table["stress"]) if "stress" in table else None
        self._hosts = [
            (rule.get("before", "").split(), Rewrites(rule), rule.get("doubles", False))
            for rule in table.get("hosts", ())
        ]

    def attach(self, verb: str, pronouns: Sequence[str]) -> str:
        joined = verb
        for before, rewrites, doubles in self._hosts:
            if (not before or pronouns[0] in before) and (changed := rewrites.find(verb)):
                joined = changed + pronouns[0][0] * doubles
                break
        for pronoun in pronouns:
            joined += pronoun if joined.endswith("'") else self._separator + pronoun
        return self._stress.kept(verb, joined) if self._stress else joined

    def detach(self, word: str) -> Iterator[Reading]:
        """Every verb and pronouns that `attach` makes into the word."""
        for host, pronouns in self._cuts(word, ()):
            written = [host, self._stress.unmarked(host)] if self._stress else [host]
            changed = [
                verb
                for _, rewrites, doubles in self._hosts
                for each in written
                for verb in rewrites.sources(each[:-1] if doubles else each)
            ]
            for verb in dict.fromkeys([*changed, *written]):
                if len(verb) > 1 - len(self._separator) and self.attach(verb, pronouns) == word:
                    yield (verb, *pronouns)

    def _cuts(self, word: str, cut_off: Reading) -> Iterator[tuple[str, Reading]]:
        for pronoun in self._pronouns:
            if word.endswith(pronoun) and (host := word.removesuffix(pronoun).removesuffix(self._separator)):
                yield host, (pronoun, *cut_off)
                if len(cut_off) + 1 < _MOST_PRONOUNS:
                    yield from self._cuts(host, (pronoun, *cut_off))
