"""Suites in and out, through the API."""

import pytest

from tests.workbench.support import LEXICON, entry
from translator import analysis
from workbench.examples.models import KeptTree

TABLE = "sentence,word,target\nDogs bark.,bark,נבח\nCats purr.,purr,גרגר\n"
ROWS = "1\tDogs\tdog\tNOUN\t_\t_\t2\tnsubj\t_\t_\n2\tbark\tbark\tVERB\t_\t_\t0\troot\t_\t_"
WITH_TREE = f'Test "Dogs bark." in "pets"\n  @ From a letter.\n  Expect "bark" is "נבח"\n{ROWS}\nFinish'


def upload(person, text, suite="", expect=None, **body):
    return person.post("import/", {"file": text.encode(), "suite": suite, **body}, expect=expect)


def counts(report):
    return tuple(report[name] for name in ("added", "changed", "unchanged", "kept"))


def stored(person, key="pets: Dogs bark."):
    return person.item(key, kind="test")


def test_a_table_is_one_change_set_in_a_suite_named_after_its_file_and_parses_nothing(reviewer):
    report = upload(reviewer, "lexicon,sentence,word,target\nwork,Go.,go,a\nwork,Sit.,sit,b\nen-de,Go.,go,c")
    assert (counts(report), report["version"], report["suites"], report["skipped"]) == ((2, 0, 0, 0), 1, ["upload"], 1)
    assert not KeptTree.objects.exists()


@pytest.mark.parametrize(("text", "suite"), [(TABLE + "Go.,went,x", ""), (TABLE, "a:b"), (ROWS, "")])
def test_a_fault_stores_nothing(reviewer, text, suite):
    upload(reviewer, text, suite, expect=400)
    assert reviewer.version() == 0


def test_a_second_import_keeps_a_test_that_was_edited(reviewer):
    upload(reviewer, TABLE, "pets")
    reviewer.save(stored(reviewer), WITH_TREE)
    second = TABLE.replace("נבח", "x").replace("גרגר", "y")
    assert counts(upload(reviewer, second, "pets")) == (0, 1, 0, 1)
    assert stored(reviewer)["text"] == WITH_TREE


def test_a_table_does_not_take_away_a_tests_tree(reviewer):
    reviewer.upload(WITH_TREE)
    exported = reviewer.export(format="suite-csv")
    assert counts(upload(reviewer, exported)) == (0, 0, 1, 0)
    assert counts(upload(reviewer, exported.replace("נבח", "x"))) == (0, 1, 0, 0)
    assert stored(reviewer)["text"].endswith(f'is "x"\n{ROWS}\nFinish')


def test_an_export_holds_the_tests_of_one_suite_or_all_and_no_entries(reviewer):
    reviewer.upload(WITH_TREE, entry("cat NOUN", "x").replace("Finish", "@ Example: A cat.\nFinish"))
    upload(reviewer, TABLE, "Pets")
    response = reviewer.send("GET", LEXICON + "export/", format="suite-csv", suite="pets")
    assert response["Content-Type"] == "text/csv; charset=utf-8"
    assert 'filename="work-pets-tests.csv"' in response["Content-Disposition"]
    assert reviewer.export(format="suite-csv", suite="pets") == (
        '\ufeff"sentence","word","target","rule","suite"\r\n"Dogs bark.","bark","נבח","","pets"\r\n'
    )
    assert reviewer.export(format="suite-csv").count("\n") == 4
    assert reviewer.export(suite="pets") == WITH_TREE + "\n"
    assert "“Pets”, “pets”" in str(reviewer.get("export/", format="suite-csv", suite="pest", expect=404))
    reviewer.get("export/", format="pdf", expect=400)


def test_a_private_suite_stays_private(owner, outsider):
    upload(owner, TABLE, "secret")
    assert "Dogs" in owner.export(format="suite-csv", suite="secret")
    assert "Dogs" not in outsider.export(format="suite-csv")
    assert "secret" not in str(outsider.get("export/", suite="other", expect=404))


def test_conllu_has_the_own_tree_or_else_the_first_parse(reviewer, monkeypatch):
    reviewer.upload(WITH_TREE)
    upload(reviewer, TABLE, "pets")
    exported = reviewer.export(format="suite-conllu")
    assert ROWS in exported
    assert "1\tCats\tcat\tNOUN" in exported
    monkeypatch.setattr(analysis, "english_parser", lambda model: None)
    assert reviewer.export(format="suite-conllu") == exported
    assert counts(upload(reviewer, exported)) == (0, 1, 1, 0)
    assert "1\tCats\tcat\tNOUN" in stored(reviewer, "pets: Cats purr.")["text"]


def test_without_a_parser_flat_rows_do_not_become_a_tests_tree(reviewer, monkeypatch):
    monkeypatch.setattr(analysis, "english_parser", lambda model: None)
    upload(reviewer, TABLE, "pets")
    exported = reviewer.export(format="suite-conllu")
    assert "1\tCats\t" in exported
    assert counts(upload(reviewer, exported)) == (0, 0, 2, 0)


def test_an_import_takes_nothing_from_an_addendum_above_its_layer(owner):
    upper, lower = owner.start_addendum("upper"), owner.start_addendum("lower")
    owner.switch_on(upper, lower)
    owner.upload(WITH_TREE, layer=upper)
    owner.post("import/", {"file": TABLE.encode(), "suite": "pets"}, layer=lower)
    assert owner.export(addenda=lower, suite="pets").endswith(
        '"Dogs bark." in "pets"\n  Expect "bark" is "נבח"\nFinish\n'
    )
