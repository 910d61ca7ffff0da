"""Previews, concordances and searches, and the corpora that they go through."""

import pytest

from tests.translator.support import sentence
from tests.workbench.support import SENTENCE, SENTENCE_ROWS, conllu, entry, sample_tree, suite_test
from workbench import limits
from workbench.impact import previews

AVOID = """Start avoid VERB
  person: If (Call {}) Then < Put (TARGET "shun"); End; >;
  other: Put (TARGET "skip");
Finish"""
FOOD = "He|PRON|2|nsubj avoids=avoid|VERB|0|root|fin food|NOUN|2|obj"
DRAFT = {"draft": entry("father NOUN", "papa")}
NOUNS = "CN ((CAT NOUN))"


@pytest.fixture
def corpus(reviewer):
    reviewer.upload(AVOID.format("OBJECT (HUMAN)"), entry("father NOUN", "dad"))
    return reviewer.corpus(f"{conllu(FOOD)}\n\n{SENTENCE_ROWS}")


def share(person, corpus, is_shared=True, **options):
    return person.ask("PUT", f"corpora/{corpus['id']}/", {"is_shared": is_shared}, **options)


def targets(changes):
    return [(each["at"]["form"], each["old"]["target"], each["new"]["target"]) for each in changes]


def test_a_preview_shows_both_targets_in_context_and_stores_nothing(corpus, reviewer):
    (answer,) = reviewer.slices("preview/corpora/", DRAFT)
    (change,) = answer["changes"]
    context = {"left": "She avoids her old ", "form": "father", "right": "."}
    assert change["at"] == {"corpus": corpus["id"], "position": 2, "word": 5, **context}
    assert (targets([change]), answer["tried"], reviewer.version()) == ([("father", "dad", "papa")], 1, 1)
    renamed = reviewer.preview({"draft": entry("father NOUN", "dad").replace("default", "kin")})
    assert [each["is_same_result"] for each in (change, *renamed)] == [False, True]


@pytest.mark.parametrize("name", ["Near", "fuß", "близко", "a.b"])
def test_a_function_reaches_its_callers_however_it_is_spelled(name, corpus, reviewer):
    reviewer.upload(AVOID.format(name), f"Define {name}\n  Return (False);\nFinish", overwrite=True)
    assert (
        targets(reviewer.preview({"draft": f"Define {name}\n  Return (True);\nFinish"}))
        == [("avoids", "skip", "shun")] * 2
    )


def test_an_edit_of_a_layer_beneath_is_previewed_through_the_pair(corpus, reviewer):
    change = {"draft": "Features food NOUN\n  (HUMAN +)\nFinish"}
    assert targets(reviewer.preview(change, layer="en")) == [("avoids", "skip", "shun")]
    assert reviewer.preview(DRAFT, layer="en") == []


@pytest.mark.parametrize("layer", ["en", "library"])
def test_a_layer_that_pairs_share_takes_nothing_with_a_target(layer, reviewer):
    for text in (entry("cat NOUN", "x"), suite_test("cat", '"cat" is "x"')):
        reviewer.on(layer).add(text, expect=400)
    reviewer.on(layer).add("List FELINE cat Finish")


def test_a_draft_for_an_addendum_that_is_off_can_use_what_is_in_it(corpus, reviewer):
    label = reviewer.start_addendum("off")
    reviewer.upload("Define ALWAYS\n  Return (True);\nFinish", entry("food NOUN", "grub"))
    reviewer.switch_on()
    assert targets(reviewer.preview({"draft": AVOID.format("ALWAYS")}, layer=label)) == [("avoids", "skip", "shun")]


def test_a_save_that_would_switch_the_personal_addendum_on_shows_all_that_comes_with_it(corpus, reviewer, owner):
    share(reviewer, corpus)
    owner.add(entry("food NOUN", "grub"))
    owner.switch_on()
    assert targets(owner.preview(DRAFT)) == [("food", None, "grub"), ("father", "dad", "papa")]


def test_a_draft_that_does_not_parse_or_is_missing_is_refused(reviewer):
    for path in ("preview/corpora/", "preview/examples/"):
        assert reviewer.post(path, {"draft": "Start x\n  Put;"}, expect=400)["line"] == 2
        reviewer.post(path, {}, expect=400)


def test_a_proposal_is_previewed_against_main_with_the_viewers_corpora(corpus, reviewer, owner, outsider):
    reviewer.add(suite_test(SENTENCE, '"father" is "dad"', rows=SENTENCE_ROWS))
    owner.upload(entry("food NOUN", "private"))
    owner.edit("father NOUN", DRAFT["draft"])
    proposal = owner.propose("owner/personal", "father NOUN")
    change = {"proposal": proposal["id"]}
    reviewer.start_addendum("mine")
    reviewer.edit("father NOUN", entry("father NOUN", "mine"))
    assert (targets(reviewer.preview(change)), owner.preview(change)) == ([("father", "dad", "papa")], [])
    assert [each.post("preview/examples/", change)["broken"] for each in (reviewer, owner)] == [1, 1]
    outsider.post("preview/examples/", change, expect=404)
    reviewer.on("en-he").post("preview/corpora/", change, expect=404)
    reviewer.switch_on()
    reviewer.edit("father NOUN", entry("father NOUN", "clash"))
    reviewer.post("preview/corpora/", change, expect=409)


def test_an_accepted_proposal_has_nothing_left_to_change(corpus, reviewer, owner):
    owner.remove(owner.item("father NOUN"), hide=True)
    proposal = owner.propose("owner/personal", "father NOUN")
    assert targets(reviewer.preview({"proposal": proposal["id"]})) == [("father", "dad", None)]
    reviewer.decide(proposal, "accept")
    reviewer.add(entry("father NOUN", "again"))
    assert reviewer.preview({"proposal": proposal["id"]}) == []


def test_examples_that_a_change_takes_away_are_counted(corpus, reviewer):
    with_example = entry("father NOUN", "dad").replace("Finish", f"  @ Example: {SENTENCE}\nFinish")
    reviewer.edit("father NOUN", with_example)
    changes = {"draft": with_example.replace("dad", "papa")}, DRAFT, {"remove": {"key": "father NOUN"}}
    assert [reviewer.post("preview/examples/", change)["dropped"] for change in changes] == [0, 1, 1]


def test_examples_left_for_lack_of_time_are_counted(corpus, reviewer, monkeypatch):
    reviewer.upload(*(suite_test(SENTENCE, '"father" is "dad"', suite=n, rows=SENTENCE_ROWS) for n in range(30)))
    monkeypatch.setattr(previews, "EXAMPLES_SECONDS", -1)
    answer = reviewer.post("preview/examples/", DRAFT)
    assert (answer["broken"], answer["skipped"]) == (25, 5)


def test_among_examples_never_parsed_those_that_seem_to_have_the_word_go_first(corpus, reviewer, parser, monkeypatch):
    rows = [*(f"cat{number}|NOUN|0|root" for number in range(30)), "fathers=father|NOUN|0|root"]
    parser.update((each.text, each.words) for each in map(sentence, rows))
    reviewer.upload(*(suite_test(text, f'"{text}" is "dad"') for text in parser))
    monkeypatch.setattr(previews, "EXAMPLES_SECONDS", -1)
    assert reviewer.post("preview/examples/", DRAFT)["broken"] == 1


def test_a_concordance_gives_each_use_with_its_rule(corpus, reviewer):
    def uses(key, **query):
        return [(use["at"]["position"], use["rule"]) for use in reviewer.get("concordance/", key=key, **query)["uses"]]

    assert uses("avoid VERB") == [(1, "other"), (2, "person")]
    reviewer.upload(entry("old father NOUN", "elder"), sample_tree(FOOD.replace("food", "food=father")))
    assert (uses("father NOUN"), uses("old father NOUN")) == ([(1, "default")], [(2, "default")])
    assert uses("father NOUN", at=1) == [(2, "default")]
    reviewer.get("concordance/", key="food NOUN", expect=404)


def test_a_search_shows_its_matches_on_the_tree(corpus, reviewer):
    (found,) = reviewer.post("search/", {"condition": "CN ((CAT VERB)) has OBJECT o ((HUMAN +))"})["sentences"]
    ((match,),) = (hit["matches"] for hit in found["hits"])
    node = found["nodes"][match["node"]]
    assert (found["hits"][0]["at"]["form"], match["name"], node["category"], node["word"]) == ("avoids", "O", "NP", 5)


def test_a_search_finds_a_word_that_only_a_sample_tree_has(corpus, reviewer):
    reviewer.add(sample_tree(FOOD.replace("food", "food=Fare")))
    assert [at["form"] for at in reviewer.search('CN ((BASE "FARE" "father"))')] == ["food", "father"]


def test_a_search_with_many_hits_comes_in_slices_without_gaps(reviewer):
    for _ in range(2):
        reviewer.corpus(conllu(*[FOOD] * 25))
    answers = reviewer.slices("search/", {"condition": NOUNS})
    assert [len(each["sentences"]) for each in answers] == [20, 20, 10]
    assert [at["position"] for at in reviewer.search(NOUNS)] == [*range(1, 26)] * 2


@pytest.mark.parametrize(
    ("condition", "line", "column", "cause"),
    [
        ("CN ((CAT NP))\n  and CN has", 2, 12, "a relation"),
        ("CN has\n Postbrotter ((CAT NP))", 2, 2, "no relation or function"),
        ("CN ((CAT VERB)) and Call OBJET", 1, 26, "no function named OBJET"),
        ("Call OBJECT (HUMAN TIME)", 1, 6, "takes 1 argument"),
        (" " * limits.CONDITION_CHARACTERS + NOUNS, None, None, "10000 characters"),
    ],
    ids=["syntax", "relation", "function", "arguments", "length"],
)
def test_a_faulty_condition_is_refused_with_its_place(condition, line, column, cause, reviewer):
    refusal = reviewer.post("search/", {"condition": condition}, expect=400)
    assert (refusal["line"], refusal["column"], cause in refusal["detail"]) == (line, column, True)


def test_a_search_warns_of_an_unknown_feature_and_passes_a_sentence_that_is_too_much(reviewer):
    reviewer.corpus(conllu(" ".join(["run|VERB|0|root", *["dog|NOUN|1|obj"] * 60]), FOOD))
    runaway = "MAIN has Descendent a has Relative b has Relative c has Relative ((ROLE nsubj)) or MAIN ((HUMN +))"
    answer = reviewer.post("search/", {"condition": runaway})
    assert [each["text"] for each in answer["sentences"]] == ["He avoids food"]
    assert ["HUMAN?" in answer["warnings"][0], "cannot be run on" in answer["warnings"][1]] == [True, True]


def test_plain_text_is_named_until_a_run_has_parsed_it_and_other_languages_are_passed_by(reviewer, queue):
    reviewer.ask("POST", "corpora/", {"file": SENTENCE_ROWS.encode(), "language": "de"})
    corpus = reviewer.corpus(SENTENCE)
    progress = reviewer.post("preview/corpora/", DRAFT)["progress"]
    assert progress == {"done": 1, "total": 1, "unparsed": [corpus["name"]]}
    reviewer.run(corpus)
    queue.work()
    (answer,) = reviewer.slices("preview/corpora/", DRAFT)
    assert (len(answer["changes"]), answer["progress"]["unparsed"]) == (1, [])


def test_a_corpus_shows_to_others_only_while_it_is_shared(corpus, reviewer, admin, queue):
    def seen():
        concordance = admin.get("concordance/", key="father NOUN")
        found = admin.preview(DRAFT), admin.search(NOUNS), concordance["uses"], concordance["progress"]["total"]
        return [bool(each) for each in (*found, admin.ask("GET", "corpora/"), admin.get("runs/"))]

    assert not any(seen())
    assert share(reviewer, corpus)["is_shared"]
    run = admin.run(corpus)
    queue.work()
    assert all(seen())
    assert reviewer.get("runs/") == []
    share(admin, corpus, False, expect=403)
    admin.ask("DELETE", f"corpora/{corpus['id']}/", expect=403)
    share(reviewer, corpus, False)
    assert not any(seen())
    for path in ("", "results/", "missing/", "coverage/", f"compare/{run['id']}/"):
        admin.of_run(run, path, expect=404)
    for path in ("select/", "tests/", "runs/"):
        admin.post(path, {"corpus": corpus["id"]}, expect=404)
    admin.post("search/", {"condition": NOUNS}, corpus=corpus["id"], expect=404)


@pytest.mark.parametrize(
    ("rules", "line", "warning"),
    [
        (['a: Put (TARGET "x"); End;', 'b: Put (TARGET "y");'], 3, "can never run"),
        (['If (Call OBJECT) Then < Put (TARGET "x"); End; >;'], 2, "no target where no rule holds"),
        (['If (Call OBJECT) Then < Put (TARGET "x"); >;', 'b: Put (TARGET "y");'], 2, "overwrites this target"),
        (['Put (TARGET "x");', "If (CN ((TENS Past))) Then < End; >;"], 3, "feature TENS"),
        (['Put (TARGET "x");', "If (Call OBJECT (HUMN)) Then < End; >;"], 3, "feature HUMN"),
        (['Put (TARGET "x");', "If (Call OBJET) Then < End; >;"], 3, "function named OBJET"),
    ],
)
def test_a_draft_is_warned_of_on_the_line_at_fault(rules, line, warning, owner):
    (problem,) = owner.post("check/", {"text": "\n".join(["Start x VERB", *rules, "Finish"])})["problems"]
    assert (problem["severity"], problem["place"]["line"], warning in problem["message"]) == ("warning", line, True)
