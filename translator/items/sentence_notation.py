"""The notation of the items that hold a sentence: sample trees and tests."""

import re
from collections.abc import Iterable

from translator.errors import SourceError, Span, quoted
from translator.items.kinds import Expectation, Pairing, SampleTree, SuiteSentence, Way, tree_key
from translator.rules.tokens import Scanner, Token, string_literal
from translator.text import fold, one_line, pieces
from translator.trees import conllu
from translator.trees.sentence import Sentence, Word, check_length

DEFAULT_SUITE = "default"
SUITE_CHARACTERS = 64
_FINISH_LINE = re.compile(r"^[ \t]*finish\b", re.IGNORECASE | re.MULTILINE)
_OCCURRENCE = re.compile(r"#([1-9][0-9]{0,3})")
_EXPECT_HINT = 'An expectation looks like: Expect "old" #2 is "aged" or "elderly" by "person"'
_PAIRING_HINT = 'A sentence pair has lines like: Translation "Ladran." or "Ellos ladran." both ways'
_PAIRING_FORMS: dict[Way, str] = {
    "forward": "Translation {}",
    "back": "Translation {} back",
    "both": "Translation {} both ways",
    "never": "Never {}",
}
_BEGINS_ROWS = ("1", "#")
_TRAILING_COMMENT = re.compile(r"[ \t]*@.*")


def sample_tree_text(sentence: Sentence) -> str:
    return f"Tree {string_literal(sentence.text)}\n{conllu.write_rows(sentence.words)}\nFinish"


def expectation_text(expectation: Expectation) -> str:
    form, occurrence, targets, rule = expectation
    which = f" #{occurrence}" if occurrence > 1 else ""
    by = f" by {string_literal(rule)}" if rule else ""
    return f"Expect {string_literal(form)}{which} is {' or '.join(map(string_literal, targets))}{by}"


def pairing_text(pairing: Pairing) -> str:
    return _PAIRING_FORMS[pairing.way].format(" or ".join(map(string_literal, pairing.translations)))


def suite_sentence_text(
    suite: str, sentence: Sentence, expectations: Iterable[Expectation], pairings: Iterable[Pairing] = ()
) -> str:
    heading = f"Test {string_literal(sentence.text)} in {string_literal(suite)}"
    wanted = [*map(expectation_text, expectations), *map(pairing_text, pairings)]
    lines = [heading, *(f"  {each}" for each in wanted), conllu.write_rows(sentence.words)]
    return "\n".join([*filter(None, lines), "Finish"])


def with_pairing(test: SuiteSentence, pairing: Pairing) -> str:
    """The test's text with one more line, and with its comments where they are."""
    comment = _TRAILING_COMMENT.match(test.text, test.end)
    end = comment.end() if comment else test.end
    return f"{test.text[:end]}\n  {pairing_text(pairing)}{test.text[end:]}"


def check_suite_name(name: str) -> None:
    if not 0 < len(name) <= SUITE_CHARACTERS or ":" in name:
        raise SourceError(f"A suite's name has 1 to {SUITE_CHARACTERS} characters, and no colon.")


def read_sample_tree(scanner: Scanner) -> SampleTree:
    heading = _string(scanner, "the sentence in quotes", 'A tree begins like: Tree "Dogs bark."')
    text, words = one_line(heading.text), _rows(scanner, heading, "tree")
    if not words or not text:
        raise scanner.error(heading.span, "This tree has no words.", "Give one CoNLL-U row for each word.")
    return SampleTree(tree_key(text), scanner.text, Sentence("", text, words))


def read_test(scanner: Scanner) -> SuiteSentence:
    hint = 'A test begins like: Test "Dogs bark." in "animals"'
    heading = _string(scanner, "the sentence in quotes", hint)
    text, suite = _sentence(scanner, heading), DEFAULT_SUITE
    if scanner.accept("in"):
        name = _string(scanner, "the suite's name in quotes", hint)
        suite = one_line(name.text)
        try:
            check_suite_name(suite)
        except SourceError as error:
            raise scanner.error(name.span, error.message) from None
    expectations: dict[tuple[str, int], tuple[Expectation, Span]] = {}
    pairings: list[Pairing] = []
    forbids: dict[str, bool] = {}
    while not (expectations or pairings) or scanner.at("expect") or at_pairing(scanner):
        if at_pairing(scanner):
            if not text:
                raise scanner.error(heading.span, "The sentence is empty.", hint)
            pairings.append(read_pairing(scanner, forbids))
            continue
        first = scanner.expect("Expect", "to say what a word should get", f"{_EXPECT_HINT}. {_PAIRING_HINT}")
        expectation = read_expectation(scanner)
        name_of_word = fold(expectation.form), expectation.occurrence
        if name_of_word in expectations:
            message = f"{quoted(expectation.word)} already has an expectation."
            raise scanner.error(scanner.since(first), message, 'Join right targets with "or".')
        expectations[name_of_word] = expectation, scanner.since(first)
    end = scanner.position
    if pairings and not (scanner.at("finish") or scanner.peek().keyword[:1] in _BEGINS_ROWS):
        raise scanner.unexpected("“or”, “back”, “both ways”, another line or “Finish”", _PAIRING_HINT)
    words = () if scanner.accept("finish") else _rows(scanner, heading, "test")
    written = " ".join([fold(text), *(fold(word.form) for word in words)])
    for (form, _), (expectation, span) in expectations.items():
        if form not in written:
            raise scanner.error(span, f"The sentence has no word {quoted(expectation.form)}.", "Write it as it stands.")
    found = tuple(expectation for expectation, _ in expectations.values())
    key, sentence = f"{suite}: {tree_key(text)}", Sentence("", text, words)
    return SuiteSentence(key, scanner.text, suite, sentence, found, tuple(pairings), end)


def at_pairing(scanner: Scanner) -> bool:
    return scanner.at("translation", "never")


def read_pairing(scanner: Scanner, forbids: dict[str, bool] | None = None) -> Pairing:
    """From its keyword on. `forbids` gathers a test's translations, each with whether it may never be given."""
    is_never = scanner.take().keyword == "never"
    translations: list[str] = []
    while not translations or scanner.accept("or"):
        token = _string(scanner, "a sentence in quotes", _PAIRING_HINT)
        translations.append(_sentence(scanner, token))
        if not translations[-1]:
            raise scanner.error(token.span, "The translation is empty.", _PAIRING_HINT)
        if forbids is not None and forbids.setdefault(translations[-1], is_never) != is_never:
            message = f"{quoted(translations[-1])} is both a right translation and one that may never be given."
            raise scanner.error(token.span, message, "Keep one of the two.")
    way: Way = "never" if is_never else "back" if scanner.accept("back") else "forward"
    if way == "forward" and scanner.accept("both"):
        scanner.expect("ways", "after “both”", _PAIRING_HINT)
        way = "both"
    scanner.accept(";")
    return Pairing(tuple(translations), way)


def read_expectation(scanner: Scanner) -> Expectation:
    """What follows the keyword `Expect`."""
    word = _string(scanner, "the word in quotes", _EXPECT_HINT)
    if not pieces(word.text):
        raise scanner.error(word.span, "The word is empty.", _EXPECT_HINT)
    occurrence = _OCCURRENCE.fullmatch(scanner.peek().keyword)
    if occurrence:
        scanner.take()
    scanner.expect("is", "after the word", _EXPECT_HINT)
    targets: list[str] = []
    while not targets or scanner.accept("or"):
        targets.append(one_line(_string(scanner, "a target in quotes", _EXPECT_HINT).text))
    rule = _string(scanner, "a rule's name in quotes", _EXPECT_HINT).text if scanner.accept("by") else None
    scanner.accept(";")
    return Expectation(one_line(word.text), int(occurrence[1]) if occurrence else 1, tuple(targets), rule or None)


def _string(scanner: Scanner, what: str, hint: str) -> Token:
    if scanner.peek().kind != "string":
        raise scanner.unexpected(what, hint)
    return scanner.take()


def _sentence(scanner: Scanner, token: Token) -> str:
    text = one_line(token.text)
    try:
        check_length(words=len(pieces(text)), characters=len(text))
    except SourceError as error:
        raise scanner.error(token.span, error.message, error.hint) from None
    return text


def _rows(scanner: Scanner, heading: Token, kind: str) -> tuple[Word, ...]:
    """The CoNLL-U rows up to `Finish`, which is passed."""
    finish = _FINISH_LINE.search(scanner.text, scanner.position)
    if not finish:
        raise scanner.error(heading.span, f"This {kind} has no “Finish”.", "End it with Finish on a line of its own.")
    rows = scanner.text[scanner.position : finish.start()].split("\n")
    try:
        sentences = list(conllu.read(row.strip().startswith("@") * "#" + (row.strip() or "#") for row in rows))
    except SourceError as error:
        start = scanner.position + sum(len(row) + 1 for row in rows[: (error.line or 1) - 1])
        raise scanner.error(Span(start, start + 1), error.message, error.hint) from None
    scanner.move_to(finish.end())
    return sentences[0].words if sentences else ()
