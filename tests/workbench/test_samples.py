"""What a home starts with, so that no page is empty."""

import tomllib

import pytest

from tests.workbench.support import SENTENCE_ROWS
from translator.resources import FIXTURES
from workbench.corpora.sample import offer_sample_corpus
from workbench.lexicons.models import Layer

STARTERS = tomllib.loads((FIXTURES / "starters.toml").read_text("utf-8"))


@pytest.mark.parametrize("name", STARTERS)
def test_every_starter_has_sample_sentences_of_its_own_and_a_suite(name, owner):
    assert owner.on(name).get()["samples"] == (FIXTURES / "samples" / f"{name}.txt").read_text("utf-8").splitlines()
    assert Layer.objects.get(name=name).revisions.filter(kind="test").exists()


@pytest.mark.parametrize("name", ["en-he", "en-de", "en-nl"])
def test_the_suites_of_words_pass_on_shipped_trees(name, owner, finish, parser):
    run = finish(owner, owner.on(name).post("runs/", {}))
    assert run["passed"] == run["size"] > 0


def test_everyone_can_run_the_sample_corpus_without_a_parser(owner, finish):
    offer_sample_corpus()
    [corpus] = owner.ask("GET", "corpora/")
    assert (corpus["owner"], corpus["is_shared"], corpus["needs_parsing"]) == ("", True, False)
    run = finish(owner, owner.on("en-he").post("runs/", {"corpus": corpus["id"]}))
    assert (run["done"], run["errors"]) == (corpus["size"], 0)
    assert 0 < run["missing"] < run["words"] / 5


def test_only_an_admin_deletes_the_sample_corpus_and_it_stays_deleted(reviewer, admin):
    offer_sample_corpus()
    offer_sample_corpus()
    [corpus] = admin.ask("GET", "corpora/")
    reviewer.ask("DELETE", f"corpora/{corpus['id']}/", expect=403)
    admin.ask("DELETE", f"corpora/{corpus['id']}/")
    offer_sample_corpus()
    assert admin.ask("GET", "corpora/") == []


def test_a_home_that_had_corpora_never_gets_the_sample(owner):
    own = owner.ask("POST", "corpora/", {"file": SENTENCE_ROWS.encode()})
    offer_sample_corpus()
    owner.ask("DELETE", f"corpora/{own['id']}/")
    offer_sample_corpus()
    assert owner.ask("GET", "corpora/") == []
