"""Rebuild the table of qualia classes: `python -m translator.semantics.build_qualia /usr/share/wordnet`."""

import argparse
import re
import tomllib
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from translator.resources import FIXTURES
from translator.semantics.build_wordnet import WordNet, heading, records, senses_by_spelling
from translator.semantics.qualia import NOUN_DEFAULT, QUALIA_FILE, VERB_DEFAULT, default_classes
from translator.semantics.table import ordered_table_text

_FOLDER = FIXTURES / "languages" / "en"
_NOUN, _VERB = "1", "2"  # As in a sense key.
_Offsets = Mapping[str, Sequence[str]]


class Classifier:
    """The senses of one part of speech, classed by one half of qualia-clues.toml."""

    def __init__(
        self, clues: Mapping[str, Any], senses: _Offsets, parents: _Offsets, uses: Counter[tuple[str, int]]
    ) -> None:
        self._senses, self._parents, self._uses = senses, parents, uses
        self._classes: dict[str, dict[str, Any]] = clues["classes"]
        self._main = {name.rsplit(".", 2)[0]: self._offset(name) for name in clues["main_senses"].split()}
        self.roots = {
            self._offset(root): name for name, clue in self._classes.items() for root in clue.get("roots", "").split()
        }
        self.fallbacks: dict[str, str] = {}

    def uses(self, lemma: str) -> int:
        return sum(self._uses[lemma, number] for number, _ in enumerate(self._senses.get(lemma, ()), 1))

    def of_sense(self, offset: str) -> str:
        """The class of the nearest root. Between roots equally near, the earlier class."""
        level = {offset}
        while level:
            if found := {self.roots[each] for each in level if each in self.roots}:
                return next(name for name in self._classes if name in found)
            level = {parent for each in level for parent in self._parents[each]}
        return self.fallbacks[offset]

    def of_word(self, lemma: str, offsets: Sequence[str]) -> str:
        if lemma in self._main:
            return self.of_sense(self._main[lemma])
        weights: defaultdict[str, float] = defaultdict(float)
        for rank, offset in enumerate(offsets, 1):
            # Most words were never counted. For them the order of the senses is all there is.
            weights[self.of_sense(offset)] += self._uses[lemma, self._senses[lemma].index(offset) + 1] + 2 / rank
        for name, clue in self._classes.items():
            if name in weights and "share" in clue:
                support = sum(weights.get(each, 0) for each in (name, *clue.get("backed_by", "").split()))
                if support >= clue["share"] * sum(weights.values()):
                    return name
        return self.of_sense(offsets[0])

    def _offset(self, name: str) -> str:
        try:
            lemma, _, number = name.rsplit(".", 2)
            return self._senses[lemma][int(number) - 1]
        except (LookupError, ValueError):
            raise ValueError(f"qualia-clues.toml names {name}, which is not a WordNet sense.") from None


def _tagged_uses(folder: Path) -> Mapping[str, Counter[tuple[str, int]]]:
    """How often WordNet's concordance has each numbered sense, by part of speech."""
    uses: defaultdict[str, Counter[tuple[str, int]]] = defaultdict(Counter)
    for key, number, count in records(folder / "cntlist.rev"):
        lemma, _, place = key.partition("%")
        uses[place[0]][lemma, int(number)] = int(count)
    return uses


def _nouns(folder: Path, wordnet: WordNet, clues: Mapping[str, Any], uses: Counter[tuple[str, int]]) -> Classifier:
    synsets = wordnet.synsets
    nouns = Classifier(clues, wordnet.senses, {offset: each.parents for offset, each in synsets.items()}, uses)
    files = {file: name for name, clue in clues["classes"].items() for file in clue.get("files", "").split()}
    nouns.fallbacks = {offset: files.get(each.file, NOUN_DEFAULT) for offset, each in synsets.items()}
    # WordNet files a king under sovereigns and a nun under the religious. Only the gloss gives their sex.
    patterns = {
        name: re.compile(clues["gloss_opening"] + f"({'|'.join(clue['gloss_words'].split())})(?![\\w']| or | and )")
        for name, clue in clues["classes"].items()
        if "gloss_words" in clue
    }
    for line in (folder / "data.noun").read_text(encoding="utf-8").splitlines():
        offset, gloss = line.partition(" ")[0], line.partition("| ")[2]
        if offset and synsets[offset].file == "noun.person":
            for name, pattern in patterns.items():
                if pattern.match(gloss):
                    nouns.roots.setdefault(offset, name)
    return nouns


def _verbs(folder: Path, senses: _Offsets, clues: Mapping[str, Any], uses: Counter[tuple[str, int]]) -> Classifier:
    synsets = {fields[0]: fields for fields in records(folder / "data.verb")}
    parents = {
        offset: [fields[place + 1] for place, field in enumerate(fields) if field == "@"]
        for offset, fields in synsets.items()
    }
    verbs = Classifier(clues, senses, parents, uses)
    files = {file: name for name, clue in clues["classes"].items() for file in clue.get("files", "").split()}
    verbs.fallbacks = {offset: files.get(fields[1], VERB_DEFAULT) for offset, fields in synsets.items()}
    return verbs


def _common_nouns(wordnet: WordNet) -> dict[str, list[str]]:
    """Each lemma's senses without proper names. A capital stays only for a kind of person, such as a Spaniard."""
    found: dict[str, list[str]] = {}
    for spelling, offsets in senses_by_spelling(wordnet).items():
        lemma = spelling.lower().replace(" ", "_")
        synsets = wordnet.synsets
        if spelling == spelling.lower():
            found[lemma] = offsets
        elif synsets[offsets[0]].file == "noun.person" and not synsets[offsets[0]].is_instance:
            found.setdefault(lemma, offsets[:1])
    return found


def qualia_table(folder: Path) -> str:
    """The table's text. A word is left out where `default_classes` says the same."""
    clues = tomllib.loads((_FOLDER / "qualia-clues.toml").read_text(encoding="utf-8"))
    wordnet, uses = WordNet(folder), _tagged_uses(folder)
    verb_senses = {fields[0]: fields[-int(fields[2]) :] for fields in records(folder / "index.verb")}
    parts = (
        (_nouns(folder, wordnet, clues["nouns"], uses[_NOUN]), _common_nouns(wordnet)),
        (_verbs(folder, verb_senses, clues["verbs"], uses[_VERB]), verb_senses),
    )
    found: defaultdict[str, list[tuple[int, str]]] = defaultdict(list)
    for classifier, lemmas in parts:
        for lemma, offsets in lemmas.items():
            found[lemma.replace("_", " ")].append((classifier.uses(lemma), classifier.of_word(lemma, offsets)))
    rows = {word: [name for _, name in sorted(pairs, key=lambda pair: -pair[0])] for word, pairs in found.items()}
    kept = {word: classes for word, classes in rows.items() if classes != default_classes(word, "en")}
    return ordered_table_text(heading("build_qualia"), kept)


def main() -> None:
    parser = argparse.ArgumentParser(description="Rebuild the English table of qualia classes from WordNet 3.0.")
    parser.add_argument("folder", type=Path, help="the folder that holds WordNet's data, index and cntlist.rev files")
    try:
        text = qualia_table(parser.parse_args().folder)
    except (OSError, ValueError) as error:
        parser.error(str(error))
    (_FOLDER / QUALIA_FILE).write_text(text, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
