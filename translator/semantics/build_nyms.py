"""Rebuild the tables of nym chains: `python -m translator.semantics.build_nyms /usr/share/wordnet`."""

import argparse
import tomllib
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from translator.resources import FIXTURES
from translator.semantics.build_wordnet import NOUN, WordNet, heading, senses_by_spelling, tagged_uses
from translator.semantics.nyms import EVERYDAY, MINOR, NARROW, SENSES_FILE, SPECIFIC, TECHNICAL, WORDS_FILE
from translator.semantics.table import ordered_table_text

_FOLDER = FIXTURES / "languages" / "en"
# A sense's share of its word's uses.
_MAIN_SHARE, _MINOR_SHARE = 0.15, 0.04
_EVERYDAY_USES = 3
_CROWD_OF_NAMES = 9
# A larger family than this has members with little in common.
_NARROW_SONS, _NARROW_DESCENDANTS = 15, 40
_NARROW_DEPTH = 4
# A word is used as an indicator for a sense with so many kinds, however rare it is in texts.
_CLASS_DESCENDANTS = 20


class Network:
    """WordNet's nouns with the corrections of nym-clues.toml."""

    def __init__(self, folder: Path) -> None:
        self.wordnet = wordnet = WordNet(folder)
        clues = tomllib.loads((_FOLDER / "nym-clues.toml").read_text(encoding="utf-8"))
        self._uses = dict(_tagged_uses(folder, wordnet))
        self._promoted = {(_lemma(name), wordnet.offset(name)) for name in clues["main_senses"].split()}
        self._dropped = {(_lemma(name), wordnet.offset(name)) for name in clues["dropped_senses"].split()}
        self._broad = {wordnet.offset(name) for name in clues["broad_senses"].split()}
        self.parents = {offset: list(synset.parents) for offset, synset in wordnet.synsets.items()}
        self._sons: defaultdict[str, list[str]] = defaultdict(list)
        for parent, sons in clues["hypernyms"].items():
            self._broad.add(wordnet.offset(parent))
            for son in sons.split():
                self.parents[wordnet.offset(son)].append(wordnet.offset(parent))
        for offset, synset in wordnet.synsets.items():
            for parent in () if synset.is_instance else synset.parents:
                self._sons[parent].append(offset)
        self._size, self._depth = cache(self._descendants), cache(self._levels_above)

    def ranked(self, spelling: str, offsets: list[str]) -> Iterator[tuple[str, bool]]:
        """The senses that count, each with whether it is a main one."""
        lemma = spelling.lower().replace(" ", "_")
        kept = [each for each in offsets if (lemma, each) not in self._dropped and not self._is_figure(lemma, each)]
        kept = [each for each in kept if not self._is_slang(lemma, each)] or kept
        # Most words were never counted. For them the order of the senses is all there is.
        weights = [self._uses.get((lemma, each), 0) + 2 / rank for rank, each in enumerate(kept, 1)]
        for offset, weight in zip(kept, weights, strict=True):
            # A sausage is not a balloon, though WordNet gives "sausage balloon" that short name.
            is_own = (lemma, offset) in self._uses or self.wordnet.synsets[offset].spellings[0].lower() == lemma
            is_common = is_own and weight >= _MAIN_SHARE * sum(weights)
            if offset == kept[0] or is_common or (lemma, offset) in self._promoted:
                yield offset, True
            elif not self.wordnet.synsets[offset].is_informal and (
                weight >= _MINOR_SHARE * sum(weights) or self._names_class(lemma, offset)
            ):
                yield offset, False

    def kind(self, offset: str) -> str:
        names = (each.lower() for each in self.wordnet.synsets[offset].spellings if "_" not in each)
        is_everyday = any(self._uses.get((name, offset), 0) >= _EVERYDAY_USES for name in names)
        is_specific = len(self._sons[offset]) <= _NARROW_SONS and self._depth(offset) >= _NARROW_DEPTH
        is_specific = is_specific and offset not in self._broad
        is_narrow = is_specific and self._size(offset) <= _NARROW_DESCENDANTS
        return (EVERYDAY if is_everyday else TECHNICAL) + SPECIFIC * is_specific + NARROW * is_narrow

    def _names_class(self, lemma: str, offset: str) -> bool:
        return self.wordnet.synsets[offset].spellings[0] == lemma and self._size(offset) >= _CLASS_DESCENDANTS

    def _is_slang(self, lemma: str, offset: str) -> bool:
        """A sense has a crowd of names where people play with it: bread, cabbage, lettuce and so on for money."""
        spellings = self.wordnet.synsets[offset].spellings
        is_used = self._uses.get((lemma, offset), 0) >= _EVERYDAY_USES
        return len(spellings) >= _CROWD_OF_NAMES and spellings[0] != lemma and not is_used

    def _is_figure(self, lemma: str, offset: str) -> bool:
        """Nearly every animal's name is also said of people."""
        synsets = self.wordnet.synsets
        if synsets[offset].file != "noun.person" or self._uses.get((lemma, offset), 0) >= _EVERYDAY_USES:
            return False
        first_two = (synsets[each] for each in self.wordnet.senses[lemma][:2])
        return (lemma, offset) not in self._promoted and any(
            each.file == "noun.animal" and each.spellings[0] == lemma for each in first_two
        )

    def _descendants(self, offset: str) -> int:
        return sum(1 + self._size(son) for son in self._sons[offset])

    def _levels_above(self, offset: str) -> int:
        return min((1 + self._depth(parent) for parent in self.wordnet.synsets[offset].parents), default=0)


def _lemma(name: str) -> str:
    return name.rpartition(".n.")[0]


def _tagged_uses(folder: Path, wordnet: WordNet) -> Iterator[tuple[tuple[str, str], int]]:
    """How often WordNet's concordance has each sense of a noun."""
    for lemma, number, count in tagged_uses(folder, NOUN):
        if number <= len(wordnet.senses.get(lemma, ())):
            yield (lemma, wordnet.senses[lemma][number - 1]), count


def nym_tables(folder: Path) -> dict[str, str]:
    """The text of each table, by its file's name."""
    network = Network(folder)
    synsets = network.wordnet.synsets
    numbers = {offset: f"{number:x}" for number, offset in enumerate(synsets)}
    words = {
        spelling: [numbers[offset] + MINOR * (not is_main) for offset, is_main in network.ranked(spelling, offsets)]
        for spelling, offsets in senses_by_spelling(network.wordnet).items()
    }
    inner = {parent for parents in network.parents.values() for parent in parents}
    # Only a sense that has hyponyms can stand inside a chain, so only such a one needs a name.
    senses = {
        numbers[offset]: [
            ",".join(numbers[parent] for parent in network.parents[offset]) or MINOR,
            *((network.kind(offset), synset.spellings[0]) if offset in inner else ()),
        ]
        for offset, synset in synsets.items()
    }
    title = heading("build_nyms")
    return {
        WORDS_FILE: ordered_table_text(title, {word: found for word, found in words.items() if found}),
        SENSES_FILE: ordered_table_text(title, senses),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description="Rebuild the English tables of nym chains from WordNet 3.0.")
    parser.add_argument("folder", type=Path, help="the folder that holds data.noun, index.noun and cntlist.rev")
    try:
        tables = nym_tables(parser.parse_args().folder)
    except (OSError, ValueError) as error:
        parser.error(str(error))
    for name, text in tables.items():
        (_FOLDER / name).write_text(text, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
