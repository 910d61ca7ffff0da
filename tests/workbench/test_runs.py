"""Uploading a corpus, and running it in tasks."""

from typing import get_args

import pytest

from tests.workbench.support import LEXICON, SENTENCE, SENTENCE_ROWS, conllu, entry
from workbench import limits
from workbench.corpora.models import Corpus
from workbench.runs.chunks import CHUNK_SENTENCES
from workbench.runs.coverage import Shown

ROW = "{}\tDogs\tdog\tNOUN\t_\t_\t{}\tdep\t_\t_\n"


def progress(person, run):
    return person.ask("GET", f"runs/{run['id']}/")


def results(person, run, **query):
    return person.ask("GET", f"runs/{run['id']}/results/", **query)["results"]


@pytest.mark.parametrize("file", [(ROW.format(1, 0) + "\n") * 2, "(S (NP (NNS Dogs)))\n" * 2, "\ufeffDogs\r\n\r\nDogs"])
def test_each_format_is_told_by_its_content(file, owner):
    corpus = owner.corpus(file)
    assert corpus["size"] == 2
    assert [word["form"] for word in owner.post("select/", {"corpus": corpus["id"], "position": 2})["words"]] == [
        "Dogs"
    ]


def test_a_fault_late_in_a_file_names_its_line_and_leaves_nothing(owner):
    failure = owner.corpus((ROW.format(1, 0) + "\n") * 600 + ROW.format(1, 0) + ROW.format(1, 1), expect=400)
    assert (failure["line"], "repeated" in failure["detail"]) == (1_202, True)
    assert not Corpus.objects.exists()


def test_an_empty_file_and_one_of_too_many_sentences_are_refused(owner, monkeypatch):
    monkeypatch.setattr(limits, "CORPUS_SENTENCES", 2)
    owner.corpus("\n", expect=400)
    owner.corpus("a\nb\nc", expect=413)


def test_a_run_is_queued_and_then_counts(reviewer, queue):
    reviewer.add(entry("father NOUN", "אב"))
    run = reviewer.run(reviewer.corpus(f"{SENTENCE}\n" * (CHUNK_SENTENCES + 10)))
    assert (progress(reviewer, run)["state"], results(reviewer, run)) == ("queued", [])
    queue.pop()()
    assert [progress(reviewer, run)[name] for name in ("state", "done")] == ["running", 10]
    queue.work()
    size, totals = CHUNK_SENTENCES + 10, progress(reviewer, run)
    assert [totals[name] for name in ("state", "done", "words", "missing")] == ["done", size, size * 5, size * 4]
    assert [row["position"] for row in results(reviewer, run, page=2)] == list(range(51, 101))
    first = reviewer.ask("GET", f"runs/{run['id']}/missing/")[0]
    assert first == {"lemma": "she", "category": "PRON", "count": size, "position": 1, "word": 1}


def test_figures_and_symbols_count_only_where_they_get_a_target(owner, queue):
    owner.add(entry("%", "אחוז"))
    run = owner.run(owner.corpus("(NP (CD 10) (NN %) (NN rise) (SYM £))"))
    queue.work()
    assert [progress(owner, run)[name] for name in ("words", "missing")] == [2, 1]


def test_a_task_that_is_delivered_twice_counts_once(owner, queue):
    run = owner.run(owner.corpus(SENTENCE))
    queue.extend(list(queue))
    queue.work()
    assert progress(owner, run)["done"] == len(results(owner, run)) == 1


def test_a_run_keeps_its_snapshot_whatever_is_edited_meanwhile(owner, queue):
    first = owner.add(entry("father NOUN", "then"))
    run = owner.run(owner.corpus(SENTENCE))
    owner.save(first, entry("father NOUN", "now"))
    queue.work()
    word = results(owner, run)[0]["words"][4]
    assert (word["target"], word["layer"], word["revision"]) == ("then", "owner/personal", 1)
    assert progress(owner, run)["is_outdated"]


def test_results_are_searched_and_narrowed(owner, queue):
    owner.upload(entry("father NOUN", "אַבָּא"), "Start food NOUN\n  again: Goto again;\nFinish")
    run = owner.run(owner.corpus(f"{SENTENCE}\nHe avoids fatty food."))
    queue.work()
    narrowings = [{"q": "אבא"}, {"only": "errors"}, {"only": "missing"}]
    assert [[row["position"] for row in results(owner, run, **each)] for each in narrowings] == [[1], [2], [1, 2]]


@pytest.mark.parametrize("path", ["runs/{run}/", "corpora/{corpus}/", LEXICON + "addenda/owner/personal/"])
def test_waiting_tasks_do_nothing_once_what_they_need_is_deleted(path, owner, queue):
    owner.add(entry("father NOUN", "x"))
    run = owner.run(owner.corpus(SENTENCE))
    owner.ask("DELETE", path.format(run=run["id"], corpus=run["corpus"]["id"]))
    queue.work()
    assert owner.get("runs/") == []


def test_without_a_broker_a_run_is_refused_and_not_left_waiting(owner):
    assert owner.run(owner.corpus(SENTENCE), expect=503)["code"] == "unavailable"
    assert owner.get("runs/") == []


def test_a_cancelled_run_keeps_what_it_has_and_gets_no_more(owner, queue):
    run = owner.run(owner.corpus(conllu(*["dog|NOUN|0|root"] * (CHUNK_SENTENCES + 10))))
    queue.pop()()
    assert owner.ask("POST", f"runs/{run['id']}/cancel/")["state"] == "cancelled"
    queue.work()
    assert progress(owner, run)["done"] == len(results(owner, run)) == 10


def test_pruning_takes_the_sentences_of_ones_own_ended_runs_and_leaves_their_totals(owner, outsider, queue):
    old, theirs = (each.run(each.corpus(SENTENCE_ROWS)) for each in (owner, outsider))
    queue.work()
    waiting, totals = owner.run(), progress(owner, old)
    assert [owner.post("runs/prune/", {"older_than_days": days})["runs"] for days in (1, 0, 0)] == [0, 1, 0]
    assert progress(owner, old) == totals | {"is_pruned": True}
    assert [progress(owner, waiting)["is_pruned"], len(results(outsider, theirs))] == [False, 1]
    for path in ("results/", "missing/", "coverage/", f"compare/{waiting['id']}/"):
        owner.of_run(old, path, expect=409)


def test_coverage_counts_rules_and_lists_what_never_fired_or_has_no_example(reviewer, queue):
    avoid = """Start avoid VERB
      absorb: If (CN has Prebrother s) Then < Put in s (TARGET ""); >;
      person: If (Call OBJECT (HUMAN)) Then < Put (TARGET "shun"); End; >;
      @ Example: She avoids him.
      other: Put (TARGET "skip");
    Finish"""
    reviewer.upload(avoid, entry("father NOUN", "dad"), entry("cat NOUN", "x"), entry("hidden NOUN", "x"))
    reviewer.remove(reviewer.item("hidden NOUN"), hide=True, layer=reviewer.start_addendum("mine"))
    run = reviewer.run(reviewer.corpus(f"{conllu('old|ADJ|0|root')}\n\n{SENTENCE_ROWS}\n\n{SENTENCE_ROWS}"))
    queue.work()
    reviewer.add(entry("later NOUN", "x"))
    views = {show: reviewer.of_run(run, "coverage/", show=show)["results"] for show in get_args(Shown)}
    assert {show: [use["key"] for use in uses] for show, uses in views.items()} == {
        "met": ["avoid VERB", "father NOUN"],
        "unfired": ["avoid VERB"],
        "unmet": ["cat NOUN"],
        "unexampled": ["father NOUN", "cat NOUN"],
    }
    rules = [tuple(rule.values()) for rule in views["met"][0]["rules"]]
    assert rules == [("absorb", 2, 2, 2), ("person", 2, 2, 2), ("other", 0, None, None)]
    assert [(use["count"], use["examples"]) for use in views["met"]] == [(2, 1), (2, 0)]
    assert [(word["lemma"], word["count"]) for word in reviewer.of_run(run, "missing/")] == [("old", 3), ("her", 2)]
