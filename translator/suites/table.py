"""What the rows of a table mean, whichever kind of file they come from."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from translator.errors import SourceError
from translator.items.kinds import Expectation, Pairing, SuiteSentence
from translator.spreadsheets.guarding import guarded, unguarded
from translator.spreadsheets.rows import Row, tidy
from translator.suites import cells
from translator.suites.collecting import Collector
from translator.suites.columns import OF_PAIRS, OF_WORDS, REQUIRED, names_of, places_of
from translator.text import fold
from translator.trees.sentence import Sentence


def read(header: Row, rows: Iterable[Row], tests: Collector) -> None:
    columns, names = places_of(header, tests.languages), names_of(header)
    for row in rows:
        # Tables that were joined end to end repeat their header.
        if not row.is_empty and names_of(row) != names:
            try:
                _read_row(row, columns, tests)
            except SourceError as error:
                raise error if error.line else row.place.error(error.message, error.hint) from None


def write(tests: Iterable[SuiteSentence]) -> Iterator[Sequence[str]]:
    """With the columns of words, those of pairs, or both, as the tests need."""
    every_test = list(tests)
    has_pairs = any(test.pairings for test in every_test)
    has_words = not has_pairs or any(test.expectations for test in every_test)
    columns = ("sentence", *OF_WORDS * has_words, *OF_PAIRS * has_pairs, "suite")
    yield columns
    for test in every_test:
        for own in (*map(_cells_of_word, test.expectations), *map(_cells_of_pair, test.pairings)):
            row = {"sentence": test.sentence.text, "suite": test.suite, **own}
            yield [guarded(row.get(name, "")) for name in columns]


def _cells_of_word(each: Expectation) -> dict[str, str]:
    return {"word": cells.write_word(each), "target": cells.write_targets(each.targets), "rule": each.rule or ""}


def _cells_of_pair(pairing: Pairing) -> dict[str, str]:
    cell = cells.write_targets(pairing.translations)
    return {"never": cell} if pairing.way == "never" else {"translation": cell, "direction": pairing.way}


def _read_row(row: Row, columns: Mapping[str, int], tests: Collector) -> None:
    values = dict.fromkeys(("sentence", *OF_WORDS, *OF_PAIRS, "suite", "lexicon"), "")
    values |= {name: unguarded(tidy(row.cells[at])) for name, at in columns.items() if at < len(row.cells)}
    has_translation = bool(values["translation"] or values["never"])
    # Beside a word, a translation of the sentence is a note for people.
    is_pair = "word" not in columns or (has_translation and not (values["word"] or values["target"]))
    if not is_pair:
        columns = {name: at for name, at in columns.items() if name not in OF_PAIRS}
    if not any(values[name] for name in columns):
        return
    is_for_another = fold(values["lexicon"]) not in ("", fold(tests.lexicon))
    if is_for_another and values["sentence"] and (has_translation if is_pair else values["word"]):
        tests.other_lexicons[values["lexicon"]] += 1
        return
    for name, at in columns.items():
        if at in row.faults:
            raise SourceError(f"The {name} cell holds {row.faults[at]}.", hint="Format it as text, and type it again.")
    for wanted in _pairings(values) if is_pair else [_expectation(row, columns, values)]:
        tests.add(values["suite"], Sentence("", values["sentence"]), wanted, row.place)


def _expectation(row: Row, columns: Mapping[str, int], values: dict[str, str]) -> Expectation:
    # A file's bare "" is both an empty cell and the sign for an absorbed word. Where all text is quoted, it is empty.
    if not values["target"] and columns["target"] in row.in_quotes and columns["word"] not in row.in_quotes:
        values["target"] = cells.ABSORBED
    for name in REQUIRED:
        if not values[name]:
            hint = "Every row needs a sentence, a word and a target."
            if name == "target":
                hint = f"Fill it in, or write {cells.ABSORBED} for a word that another word's rule absorbs."
            raise SourceError(f"The {name} cell is empty.", hint=hint)
    form, occurrence = cells.read_word(values["word"])
    return Expectation(form, occurrence, cells.read_targets(values["target"]), values["rule"] or None)


def _pairings(values: Mapping[str, str]) -> Iterator[Pairing]:
    if not (values["sentence"] and (values["translation"] or values["never"])):
        name = "translation" if values["sentence"] else "sentence"
        raise SourceError(f"The {name} cell is empty.", hint="Every row needs a sentence and a translation.")
    if values["translation"]:
        yield Pairing(cells.read_translations(values["translation"]), cells.read_way(values["direction"]))
    if values["never"]:
        yield Pairing(cells.read_translations(values["never"]), "never")
