import pytest

from tests.translator.dictionaries.apertium_support import amended, dictionary, pair, picks
from tests.translator.support import items, lexicon
from translator.dictionaries.apertium import lrx, lrx_rules, lrx_words
from translator.dictionaries.reading import Question
from translator.errors import SourceError
from translator.lint import Linter

BANK = dictionary(
    pair("bank.n", "Bank.n.f", 'w="0"'), pair("bank.n", "Ufer.n.nt", 'w="1"'), pair("bank.n", "Damm.n.m", 'w="2"')
)
RIVER = '<match lemma="river"/>'


def rule(before="", target="Ufer", after="", weight=1, word='lemma="bank" tags="n.*"', action="select"):
    return f'<rule weight="{weight}">{before}<match {word}><{action} lemma="{target}"/></match>{after}</rule>'


def rules(*each):
    return "\n".join(["<rules>", *each, "</rules>"])


def pick(stack, text, word="bank"):
    forms = [(each, ["n", "sg"]) for each in text.split()]
    return picks(stack, forms)[text.split().index(word)]


def test_a_rule_is_readable_text_with_its_source_and_gender():
    stack, (entry,), reading = amended(rules(rule(RIVER)), BANK)
    assert entry.text.splitlines()[2] == (
        '  lrx-2: If (CN ((UPOS NOUN nil)) and CN has First Previous ((BASE "river"))) Then '
        '< Put (TARGET "Ufer") (TARGET-GENDER neuter); End; >; @ From rules.lrx, line 2: weight 1'
    )
    assert [pick(stack, text)[0] for text in ("river bank", "river side bank")] == ["Ufer", "Bank"]
    assert (reading.records, reading.skipped, Linter(stack).problems(entry)) == (1, [], [])


def test_two_light_rules_together_outweigh_a_heavy_one():
    light = rule(RIVER, weight=0.6), rule(after='<match lemma="erode"/>', weight=0.6)
    stack, (entry,), _ = amended(rules(*light, rule(target="Damm")), BANK)
    assert [each.name for each in entry.program.statements] == ["lrx-2+3", "lrx-4", "default"]
    assert [pick(stack, text) for text in ("river bank erode", "river bank")] == [["Ufer"], ["Damm"]]


def test_without_a_dictionary_the_rules_make_entries():
    stack, made, _ = amended(rules(rule(RIVER), rule(after=RIVER, target="Damm", word='lemma="bank"')))
    assert [entry.key for entry in made] == ["bank NOUN", "bank"]
    assert [pick(stack, text) for text in ("river bank", "bank river", "bank")] == [["Ufer"], ["Damm"], [None]]


def test_headwords_and_neighbours_of_several_words():
    content = dictionary(
        pair("set up.vblex", "aufstellen.vblex", 'w="0"'), pair("set up.vblex", "gründen.vblex", 'w="1"')
    )
    after = '<or><match lemma="firm"/><match lemma="law firm" tags="n.*"/></or>'
    stack, _, _ = amended(rules(rule(target="gründen", after=after, word='lemma="set# up" tags="vblex.*"')), content)
    verb = [("set", ["vblex"]), ("up", ["adv"])]
    objects = ([(each, ["n"]) for each in text.split()] for text in ("firm", "law firm", "law"))
    assert [picks(stack, verb + each)[0][0] for each in objects] == ["gründen", "gründen", "aufstellen"]


def test_importing_again_replaces_a_files_rules_and_keeps_anothers():
    _, first, _ = amended(rules(rule(RIVER)), BANK)
    assert [each.text for each in amended(rules(rule(RIVER)), entries=first)[1]] == [first[0].text]
    later = rules(rule(after=RIVER, target="Damm"))
    assert pick(amended(later, entries=first)[0], "river bank")[0] == "Bank"
    both, _, _ = amended(later, entries=first, name="more.lrx")
    assert [pick(both, text) for text in ("river bank", "bank river")] == [["Ufer"], ["Damm"]]


@pytest.mark.parametrize("content", [BANK, None])
def test_rules_outlast_a_new_dictionary(content):
    _, (old,), _ = amended(rules(rule(RIVER)), content)
    new = 'Start bank NOUN\n  @ From new.dix\n  default: Put (TARGET "Geldhaus");\nFinish'
    kept = lrx.keep_rules(old.text, new)
    assert [pick(lexicon(kept), text) for text in ("river bank", "bank")] == [["Ufer"], ["Geldhaus"]]
    assert (lrx.keep_rules(kept, new), lrx.keep_rules(new, new)) == (kept, new)


@pytest.mark.parametrize(
    ("written", "reason"),
    [
        (rule(target="Küste"), lrx.NOT_OFFERED),
        (rule(word='suffix="ing"'), lrx.NO_ENTRY),
        (f"<rule>{RIVER}</rule>", lrx.NO_ACTION),
        (rule(after="<end/>"), lrx_rules.UNKNOWN_ELEMENT),
        (rule(f'<repeat from="0" upto="999999">{RIVER}</repeat>'), lrx_rules.TOO_LARGE),
        (rule(f'<repeat from="0" upto="2">{RIVER}</repeat>' * 9), lrx_rules.TOO_LARGE),
        (rule('<match case="aAa"/>'), lrx_words.NO_PATTERN),
        (rule().replace("</match>", '<remove lemma="Bank"/></match>'), lrx_rules.SEVERAL_ACTIONS),
    ],
)
def test_a_rule_that_is_left_out_is_listed_with_its_line(written, reason):
    _, changed, reading = amended(rules("", written), BANK)
    assert (changed, [note[:2] for note in reading.skipped]) == ([], [(3, reason)])


def test_doubtful_tests_go_to_the_review_list():
    doubtful = ('<match tags="n*"/>', '<match tags="adj.sint"/>', '<match surface="rivers"/>')
    _, _, reading = amended(rules(*map(rule, doubtful)), BANK)
    reasons = [lrx_words.UNKNOWN_TAG, lrx_words.UNTESTED_TAG, lrx_rules.IGNORED_ATTRIBUTE]
    assert [note[:2] for note in sorted(reading.review)] == list(enumerate(reasons, 2))


def test_too_many_sums_are_reported_and_the_rules_kept():
    many = [rule(f'<match suffix="s{n}"/>', ("Ufer", "Damm")[n % 2], weight=1 + n / 100) for n in range(24)]
    stack, _, reading = amended(rules(*many), BANK)
    assert [note.reason for note in reading.skipped] == [lrx.NOT_ADDED_UP]
    assert [pick(stack, f"s{n} bank") for n in (4, 5)] == [["Ufer"], ["Damm"]]


@pytest.mark.parametrize(
    ("written", "message"),
    [
        (rule(weight="0,8"), "not a number"),
        (rule('<seq n="gone"/>'), "is named “gone”"),
        (rule('<match plemma="1"/>'), "no macro parameter"),
        ('<def-macro n="m"><macro n="m"/></def-macro><macro n="m"/>', "nested more deeply"),
        ('<def-macro n="m" npar="1"/><macro n="m"/>', "takes 1 text"),
        (rule('<repeat from="2" upto="1"/>'), "cannot go from"),
    ],
)
def test_a_faulty_file_gets_a_message(written, message):
    with pytest.raises(SourceError, match=message) as raised:
        amended(rules(written), BANK)
    assert raised.value.line == 2


def test_a_persons_layout_and_comments_stay():
    (own,) = items('Start bank NOUN Put (TARGET "Bank") (AMBIGUOUS "Ufer"); @ Example: I bank.\nFinish')
    stack, (entry,), _ = amended(rules(rule(RIVER)), entries=[own])
    assert (pick(stack, "river bank"), entry.examples[0].target) == (["Ufer"], "Bank")


@pytest.mark.parametrize(("name", "count", "left_out"), [("eng-deu", 8, 0), ("eng-cat", 494, 5)])
def test_the_samples(name, count, left_out, test_data):
    _, entries, reading = amended(
        (test_data / "dictionaries" / "apertium" / f"apertium-{name}.{name}.lrx").read_bytes()
    )
    assert (reading.records, len(reading.skipped)) == (count, left_out)
    assert sum(len(entry.program.statements) for entry in entries) >= count - left_out


def test_rules_of_the_other_direction_are_noticed():
    backwards = rules(rule('<match lemma="Fluss"/>', "shore", word='lemma="Ufer"'))
    with pytest.raises(Question, match=r"seem to be from German.* to English"):
        amended(backwards)
    with pytest.raises(SourceError, match="cannot be turned round"):
        amended(backwards, side="right")
    assert [item.key for item in amended(backwards, side="left")[1]] == ["Ufer"]
    assert [item.key for item in amended(backwards, languages=("de", "en"))[1]] == ["Ufer"]


@pytest.mark.parametrize(("name", "target"), [("eng-deu", "de"), ("eng-cat", "ca")])
def test_the_samples_are_noticed_in_a_lexicon_of_the_other_direction(name, target, test_data):
    content = (test_data / "dictionaries" / "apertium" / f"apertium-{name}.{name}.lrx").read_bytes()
    with pytest.raises(Question):
        amended(content, languages=(target, "en"))
