"""Small Ding files of our own, imported and tried on trees."""

from tests.translator.support import sentence
from translator.dictionaries import ding
from translator.dictionaries.articles import gathered
from translator.dictionaries.deriving import derive
from translator.dictionaries.reading import Reading
from translator.items.notation import parse_item
from translator.items.source import MemorySource, folder_source
from translator.lexicon import Lexicon
from translator.resources import FIXTURES
from translator.select import select
from translator.trees.phrases import Tree

LIBRARY = folder_source(FIXTURES / "lexicons" / "library")


class Imported:
    def __init__(self, text, source="en", target="de", side="right"):
        self.reading = Reading(source, target, "sample", source_side=side)
        articles = gathered(ding.read(text.encode(), self.reading))
        self.articles = {article.key: article for article in articles}
        self.entries = {entry.key: entry for entry in derive(articles, self.reading)}

    def choices(self, rows, *items):
        source = MemorySource("sample", [*self.entries.values(), *map(parse_item, items)], LIBRARY)
        return {each.word.form: each for each in select(Tree(sentence(rows)), Lexicon(source, "en", "de"))}

    def targets(self, rows, *items):
        return {form: each.target for form, each in self.choices(rows, *items).items() if each.target is not None}

    def review(self, reason):
        return [(note.key, note.detail) for note in self.reading.review if note.reason == reason]
