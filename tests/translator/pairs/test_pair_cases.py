"""What a sentence pair asks for, and when that is met."""

import pytest

from translator.errors import SourceError
from translator.items.kinds import Pairing
from translator.items.notation import parse_item
from translator.items.sentence_notation import with_pairing
from translator.items.source import MemorySource
from translator.lexicon import Lexicon
from translator.pairs.cases import pair_cases_of
from translator.pairs.judging import PairJudge, judge
from translator.regression import cases_of
from translator.translation.results import Failure, Result, Translation


def item(*lines):
    return parse_item("\n".join(['Test "Go."', *lines, "Finish"]))


def asked(parsed):
    return [(case.sentence.text, case.reverse, case.right) for case in pair_cases_of(parsed)]


def checks(lines, *translations, failure=None):
    result = Result("", [Translation(text, True, None, (), None) for text in translations], failure)
    return [judge(case, result) for case in pair_cases_of(item(lines))]


def test_each_sentence_to_translate_is_one_case():
    parsed = item('Translation "Ve." or "Anda." both ways', "translation “Id.” BACK;", 'Translation "Vaya."')
    back = [(text, True, (("Go.",),)) for text in ("Ve.", "Anda.", "Id.")]
    assert asked(parsed) == [("Go.", False, (("Ve.", "Anda."), ("Vaya.",))), *back]
    assert list(cases_of(parsed)) == []


def test_a_test_may_check_words_and_translations_and_keep_its_tree():
    parsed = item('Translation "Ve."', 'Expect "go" is "ir"', 'Never "Va."', "1\tGo\tgo\tVERB\t_\t_\t0\troot\t_\t_")
    (of_words,), (pair,) = cases_of(parsed), pair_cases_of(parsed)
    assert of_words.identity != pair.identity
    assert len(of_words.sentence.words) == 1


FAULTS = {
    "Translation": "Expected a sentence in quotes",
    'Translation ""': "The translation is empty",
    'Translation "Ve." "Anda."': "Expected “or”, “back”",
    'Translation "Ve." both': "Expected “ways”",
    'Never "Ve." back': "but found “back”",
    'Translation "Ve." Never "Ve."': "both a right translation",
}


@pytest.mark.parametrize("line", FAULTS)
def test_a_faulty_line_is_refused(line):
    with pytest.raises(SourceError, match=FAULTS[line]):
        item(line)


def test_a_line_is_added_below_the_last_one_and_its_comment():
    added = with_pairing(item('  Translation "Ve." @ familiar'), Pairing(("Id.",), "back"))
    assert added == 'Test "Go."\n  Translation "Ve." @ familiar\n  Translation "Id." back\nFinish'


@pytest.mark.parametrize("heading", ["Link go / ir", "Link-rule same\n  N(x) / N'(x) => N(x) / N'(x)"])
def test_only_a_comment_with_two_sentences_is_an_example_of_a_link(heading):
    others = "@ Example: go / ir\n@ Example: Go and/or stay.\n@ See @ Example: A. / B.\n@ Go. / Ve."
    assert not parse_item(f"{heading}\n{others}\nFinish").has_examples
    parsed = parse_item(f"{heading}\n{others}\n  @ example: Go and/or stay? / ¿Vas?\nFinish")
    assert asked(parsed) == [("Go and/or stay?", False, (("¿Vas?",),)), ("¿Vas?", True, (("Go and/or stay?",),))]


def test_a_right_translation_is_among_the_first_three_and_the_source_among_the_first_five():
    lines = 'Translation "Ve." both ways'
    for rank, passed in ((3, [True, True]), (4, [False, True]), (5, [False, True]), (6, [False, False])):
        wrong = "abcde"[: rank - 1]
        found = checks(lines, *wrong, "Ve.")[0], checks(lines, *wrong, "Go.")[1]
        assert [(each.wanted[0].rank, each.passed) for each in found] == [(rank, each) for each in passed]


def test_a_translation_that_must_never_be_given_fails_at_any_rank_and_in_either_direction():
    forward, back = checks('Translation "Ve." both ways Never "x"', "Ve.", "Go.", *"abcdx")
    assert (forward.passed, back.passed, forward.translations[-1].standing) == (False, False, "never")


@pytest.mark.parametrize(("stage", "passed"), [("transfer", True), ("limit", False)])
def test_no_translation_is_no_wrong_one_unless_the_search_was_cut_short(stage, passed):
    assert checks('Never "Va."', failure=Failure(stage, "Why."))[0].passed == passed


@pytest.mark.parametrize(("written", "passed"), [("L’ami  va", True), ("l'ami va.", False), ("L'ami va ?", False)])
def test_spacing_quotes_and_a_last_full_stop_do_not_count(written, passed):
    assert checks(f'Translation "{written}"', "L'ami va.")[0].passed == passed


def test_without_a_grammar_a_pair_fails_with_an_error():
    (case,) = pair_cases_of(item('Never "Va."'))
    check = PairJudge(Lexicon(MemorySource("", ()), "en", "he")).check(case)
    assert (check.passed, "grammar" in check.error) == (False, True)
