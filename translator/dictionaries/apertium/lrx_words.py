"""Turns what an .lrx rule asks of one word into the tests of a node."""

import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import product

from translator.dictionaries.apertium.lrx_rules import Inexpressible, Spec
from translator.dictionaries.apertium.tags import category_of, plain_lemma, tag_table
from translator.rules.spelling import CAPITALS
from translator.rules.tokens import string_literal
from translator.trees.tags import CATEGORY_OF_UPOS

UNKNOWN_TAG = "A tag is not in the table of Apertium tags, so it holds only where a tree's XPOS has it."
UNTESTED_TAG = "Trees have nothing for a tag, so the rule also holds for words without it."
NO_PATTERN = "The spelling or the tags cannot be written as a pattern."
WILDCARDS = ("+", "*", "?")
_PLAIN = re.compile(r"[\w.·-]+(?:['’][\w.·-]*)*|['’]\w+")
_MOST_OPTIONAL_TAGS = 4
_SHAPES = {"a+": "none", "A+": "all", "A+a+": "first"}

Tests = dict[str, str]


class WordTests:
    """`doubts` collects, as reasons with their details, where a test is not the very same as Apertium's."""

    def __init__(self, language: str) -> None:
        self._language = language.partition("-")[0]
        self.doubts: set[tuple[str, str]] = set()

    def of_neighbour(self, specs: Sequence[Spec]) -> list[str]:
        """A pattern for each word of a slot, from left to right. It is empty where any word will do."""
        lemma = specs[0].lemma or ""
        if " " not in lemma:
            return [_alternatives(self._spelling(spec) | self._tags(spec) for spec in specs)]
        # The word before # inflects, or else the last.
        words = plain_lemma(lemma).split()
        inflected = len(lemma.partition("# ")[0].split()) - 1
        tests = [{"BASE" if index == inflected else "FORM": string_literal(word)} for index, word in enumerate(words)]
        if "# " in lemma:
            tests[inflected] |= self._tags(specs[0])
        return list(map(_written, tests))

    def of_headword(self, spec: Spec, category: str | None) -> str:
        """Tests for the word of an entry that fits the spec, without those that finding the entry implies."""
        if " " in (spec.lemma or ""):
            # The entry runs on whichever word is on top, and that need not be the one with the tags.
            return ""
        tests = self._spelling(spec)
        if spec.lemma:
            tests.pop("BASE", None)
        is_class_alone = len(spec.tags) > 0 and all(tag in WILDCARDS for tag in spec.tags[1:])
        if category is not None or category_of(spec.tags) or not is_class_alone:
            tests |= self._tags(spec)
        if upos := tests.pop("UPOS", None):
            implied = {each for each, its_category in CATEGORY_OF_UPOS.items() if its_category == category}
            if not implied or not implied <= set(upos.split()):
                # Text that was not parsed has no parts of speech, and finds its entries all the same.
                tests = {"UPOS": f"{upos.removesuffix(' nil')} nil", **tests}
        return _written(tests)

    def _spelling(self, spec: Spec) -> Tests:
        if spec.lemma is not None:
            if spec.lemma in tag_table().placeholders:
                return dict(tag_table().placeholders[spec.lemma])
            tests = {"BASE": string_literal(spec.lemma)}
            # For lrx-proc a small letter also matches a capital, but a capital only itself.
            if spec.lemma != spec.lemma.lower():
                tests[CAPITALS] = "all" if len(spec.lemma) > 1 and spec.lemma.isupper() else "first all mixed"
            return tests
        if piece := spec.suffix or spec.contains:
            if not _PLAIN.fullmatch(piece) or piece != piece.lower():
                raise Inexpressible(NO_PATTERN, piece)
            return {"BASE": f"*{piece}{'*' * bool(spec.contains)}"}
        if spec.case:
            shape = shape_wanted(spec.case)
            is_implied = len(spec.case) <= (2 if shape == "first" else 1)
            return {CAPITALS: shape} | ({} if is_implied else {"FORM": "?" * len(spec.case) + "*"})
        return {}

    def _tags(self, spec: Spec) -> Tests:
        table = tag_table()
        if not spec.tags:
            return dict(table.untagged)
        first, *rest = spec.tags
        if first not in (*WILDCARDS, *table.parts_of_speech):
            return self._own_tags(spec.tags, first)
        tests = {} if first in WILDCARDS else self._part_of_speech(first, spec.lemma)
        for tag in (tag for tag in rest if tag not in WILDCARDS):
            feature = table.features.get(f"{first}.{tag}", table.features.get(tag))
            if feature is None:
                return self._own_tags(spec.tags, tag)
            if not feature and spec.lemma is None:
                self.doubts.add((UNTESTED_TAG, f"{tag} in {'.'.join(spec.tags)}"))
            tests |= feature
        if (spec.suffix or spec.contains) and "BASE" in tests:
            raise Inexpressible(NO_PATTERN, f"{spec.suffix or spec.contains} with {first}")
        return tests

    def _part_of_speech(self, tag: str, lemma: str | None) -> Tests:
        known = tag_table().parts_of_speech[tag]
        lemmas = () if lemma else known.lemmas.get(self._language) or known.lemmas.get("any", ())
        upos = [*known.upos, *(known.named if lemma or lemmas else ())]
        upos += known.capitalized if lemma and lemma != lemma.lower() else ()
        return {"UPOS": " ".join(upos)} | ({"BASE": " ".join(map(string_literal, lemmas))} if lemmas else {})

    def _own_tags(self, tags: Sequence[str], unknown: str) -> Tests:
        """For a tree whose XPOS is Apertium's tags with points between."""
        written = ".".join(tags)
        named = [tag for tag in tags if tag not in WILDCARDS]
        is_pattern = len(named) < len(tags)
        if is_pattern and (
            "?" in tags or tags.count("*") > _MOST_OPTIONAL_TAGS or not all(map(_PLAIN.fullmatch, named))
        ):
            raise Inexpressible(NO_PATTERN, written)
        self.doubts.add((UNKNOWN_TAG, f"{unknown} in {written}" if unknown != written else unknown))
        choices = ({"+": ["?*"], "*": ["", "?*"]}.get(tag, [tag]) for tag in tags)
        values = (".".join(filter(None, each)) for each in product(*choices))
        return {"XPOS": " ".join(each if is_pattern and "*" in each else string_literal(each) for each in values)}


def shape_wanted(case: str) -> str:
    """The value of CAPITALS for case="Aa" and the like."""
    letters = "".join("A" if letter.isupper() else "a" for letter in case)
    for pattern, shape in _SHAPES.items():
        if re.fullmatch(pattern, letters):
            return shape
    raise Inexpressible(NO_PATTERN, f"case={case}")


def _written(tests: Mapping[str, str]) -> str:
    return f"({' '.join(f'({name} {values})' for name, values in tests.items())})" if tests else ""


def _alternatives(alternatives: Iterable[Tests]) -> str:
    """Those that differ only in their lemma become one node."""
    nodes: dict[tuple[bool, str], tuple[Tests, list[str]]] = {}
    for tests in alternatives:
        lemma = tests.pop("BASE", "")
        nodes.setdefault((bool(lemma), _written(tests)), (tests, []))[1].append(lemma)
    written = [
        _written({"BASE": " ".join(dict.fromkeys(lemmas)), **tests} if lemmas[0] else tests)
        for tests, lemmas in nodes.values()
    ]
    if not all(written):
        return ""
    return written[0] if len(written) == 1 else f"({' or '.join(written)})"
