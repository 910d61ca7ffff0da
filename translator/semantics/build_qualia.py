"""Rebuild the table of qualia classes: `python -m translator.semantics.build_qualia /usr/share/wordnet`."""

import argparse
import re
import tomllib
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from pathlib import Path
from typing import Any

from translator.resources import FIXTURES
from translator.semantics.build_wordnet import NOUN, VERB, WordNet, heading, records, senses_by_spelling, tagged_uses
from translator.semantics.qualia import NOUN_DEFAULT, QUALIA_FILE, VERB_DEFAULT, default_classes
from translator.semantics.table import ordered_table_text

_FOLDER = FIXTURES / "languages" / "en"
_HYPERNYM = "@"
_Uses = Counter[tuple[str, int]]


class Classifier:
    """The senses of one part of speech, classed by one half of qualia-clues.toml."""

    def __init__(
        self,
        clues: Mapping[str, Any],
        senses: Mapping[str, Sequence[str]],
        synsets: Mapping[str, tuple[str, Sequence[str]]],
        uses: _Uses,
        default: str,
        known: Mapping[str, str],
    ) -> None:
        """A synset is its file and its parents. A `known` sense's class does not pass to its kinds."""
        self._senses, self._synsets, self._uses, self._default, self._known = senses, synsets, uses, default, known
        self._classes: dict[str, dict[str, Any]] = clues["classes"]
        self._main = {name.rsplit(".", 2)[0]: self._offset(name) for name in clues["main_senses"].split()}
        self._roots = {self._offset(root): name for root, name in _listed(clues, "roots").items()}
        self._files = _listed(clues, "files")

    def uses(self, lemma: str) -> int:
        return sum(self._uses[lemma, number] for number, _ in enumerate(self._senses.get(lemma, ()), 1))

    def of_sense(self, offset: str) -> str:
        """The class of the nearest root. Between roots equally near, the earlier class."""
        if offset in self._known:
            return self._known[offset]
        level = {offset}
        while level:
            if found := {self._roots[each] for each in level if each in self._roots}:
                return next(name for name in self._classes if name in found)
            level = {parent for each in level for parent in self._synsets[each][1]}
        return self._files.get(self._synsets[offset][0], self._default)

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


def _listed(clues: Mapping[str, Any], key: str) -> dict[str, str]:
    """Each item that a class lists under this key, with the class."""
    return {item: name for name, clue in clues["classes"].items() for item in clue.get(key, "").split()}


def _uses(folder: Path, part_of_speech: str) -> _Uses:
    return Counter({(lemma, number): count for lemma, number, count in tagged_uses(folder, part_of_speech)})


def _sexed_senses(folder: Path, wordnet: WordNet, clues: Mapping[str, Any]) -> dict[str, str]:
    """WordNet files a king under sovereigns and a nun under the religious. Only the gloss gives their sex."""
    classes = _listed(clues, "gloss_words")
    pattern = re.compile(clues["gloss_pattern"].replace("WORD", f"(?P<word>{'|'.join(classes)})"))
    found = {}
    for line in (folder / "data.noun").read_text(encoding="utf-8").splitlines():
        offset, gloss = line.partition(" ")[0], line.partition("| ")[2]
        if offset and wordnet.synsets[offset].file == "noun.person" and (match := pattern.match(gloss)):
            found[offset] = classes[match["word"]]
    return found


def _noun_rows(folder: Path, clues: Mapping[str, Any], uses: _Uses) -> Iterator[tuple[str, int, str]]:
    wordnet = WordNet(folder)
    synsets = {offset: (each.file, each.parents) for offset, each in wordnet.synsets.items()}
    nouns = Classifier(clues, wordnet.senses, synsets, uses, NOUN_DEFAULT, _sexed_senses(folder, wordnet, clues))
    endings = _listed(clues, "endings")
    for lemma, offsets in _common_nouns(wordnet).items():
        found = nouns.of_word(lemma, offsets)
        for ending, name in endings.items() if found == clues["endings_refine"] else ():
            # The rest must be a word too, or a shaman would be a man.
            if lemma.endswith(ending) and lemma.removesuffix(ending).rstrip("_") in wordnet.senses:
                found = name
        yield lemma, nouns.uses(lemma), found


def _verb_rows(folder: Path, clues: Mapping[str, Any], uses: _Uses) -> Iterator[tuple[str, int, str]]:
    senses = {fields[0]: fields[-int(fields[2]) :] for fields in records(folder / "index.verb")}
    synsets = {
        fields[0]: (fields[1], [target for symbol, target in pairwise(fields) if symbol == _HYPERNYM])
        for fields in records(folder / "data.verb")
    }
    verbs = Classifier(clues, senses, synsets, uses, VERB_DEFAULT, {})
    for lemma, offsets in senses.items():
        yield lemma, verbs.uses(lemma), verbs.of_word(lemma, offsets)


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
    found: defaultdict[str, list[tuple[int, str]]] = defaultdict(list)
    for lemma, count, name in (
        *_noun_rows(folder, clues["nouns"], _uses(folder, NOUN)),
        *_verb_rows(folder, clues["verbs"], _uses(folder, VERB)),
    ):
        found[lemma.replace("_", " ")].append((count, name))
    rows = {word: [name for _, name in sorted(pairs, key=lambda pair: -pair[0])] for word, pairs in found.items()}
    # A single word's default must not come from its own row, which may be the one left out.
    kept = {
        word: classes
        for word, classes in rows.items()
        if classes != default_classes(word, "en", rows.get if " " in word else lambda _: None)
    }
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
