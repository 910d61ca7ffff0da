"""A corrected word, kept as a test."""

from translator.errors import quoted
from translator.items.kinds import Expectation, SuiteSentence
from translator.items.notation import parse_item
from translator.items.sentence_notation import suite_sentence_text
from translator.text import fold, one_line
from translator.trees.sentence import Sentence
from workbench.accounts.models import User
from workbench.errors import Refusal
from workbench.lexicons.editing import Editor, save_targets
from workbench.lexicons.models import Layer, Name, text_of
from workbench.lexicons.stack import Stack

SUITE = "corrections"


def check_word(sentence: Sentence, word: int) -> None:
    if word > len(sentence.words):
        raise Refusal(f"The sentence has no word {word}.", hint=f"It has {len(sentence.words)}.")


def expectation_of(sentence: Sentence, word: int, target: str) -> Expectation:
    """A test names a word by its form, which outlasts a corrected tree."""
    check_word(sentence, word)
    forms = [one_line(each.form) for each in sentence.words[:word]]
    return Expectation(forms[-1], [fold(each) for each in forms].count(fold(forms[-1])), (target,))


def keep(user: User, stack: Stack, label: str | None, sentence: Sentence, wanted: Expectation) -> tuple[Layer, Name]:
    """Without a `label`, in an addendum of the user's own, even a reviewer's: the sentence may be private."""
    new = parse_item(suite_sentence_text(SUITE, sentence, [wanted]))
    shown = stack.top((new.kind, new.key))
    label = label or next(each for each in save_targets(user, stack, shown) if each.startswith(f"{user.username}/"))
    editor = Editor(user, stack, label, f"Correct {quoted(wanted.word)} to {quoted(wanted.targets[0])}")
    old = parse_item(text) if (text := text_of(shown)) else None
    if shown is None or not isinstance(old, SuiteSentence):
        return editor.create(new.text)
    return editor.replace(shown.name, _amended(old, sentence, wanted), shown.etag)


def _amended(test: SuiteSentence, sentence: Sentence, wanted: Expectation) -> str:
    """With the tree that the user was looking at. Other words' expectations stay, and so do lines of comment."""
    by_word = {(fold(each.form), each.occurrence): each for each in (*test.expectations, wanted)}
    heading, rest = suite_sentence_text(test.suite, sentence, by_word.values(), test.pairings).split("\n", 1)
    return "\n".join([heading, *(line for line in test.text.split("\n") if line.lstrip().startswith("@")), rest])
