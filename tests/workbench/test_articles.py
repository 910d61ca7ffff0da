"""Stored articles, review lists and subject areas, and the exports that hold only entries."""

import pytest

from tests.workbench.support import LEXICON, entry
from translator.dictionaries.articles import Article, Collocation, Sense, Translation
from workbench import limits
from workbench.dictionaries import shelf
from workbench.dictionaries.models import ReviewNote
from workbench.dictionaries.packing import pack, unpack
from workbench.exchange import exporting

ROWS = "book,ספר,noun", "book,הזמין,verb,travel", "Book,כרך", "cell,תא,noun,biology", "cell,צינוק,noun,law"


def found(person, **query):
    """The keys on each page."""
    pages = [person.get("articles/search/", **query)]
    while pages[-1]["next"]:
        pages.append(person.get("articles/search/", **query, after=pages[-1]["next"]))
    assert pages[-1]["searched"] == pages[-1]["total"]
    return [[each["key"] for each in page["results"]] for page in pages]


def test_an_article_comes_back_as_it_was_stored():
    sense = Sense((Translation('„"', "neuter", ("old",)),), "to ~", ("a",), ("b",), ("c",), (Collocation("d", "e"),), 7)
    article = Article("and/or", None, (sense,))
    assert repr(unpack(pack(article))) == repr(article)


def test_an_entry_gets_its_own_article_first_and_then_those_that_may_serve_its_word(reviewer):
    reviewer.load(*ROWS)
    assert [each["key"] for each in reviewer.get("articles/", key="book NOUN")] == ["book NOUN", "Book"]
    assert len(reviewer.get("articles/", key="BOOK")) == 3


def test_a_query_gives_only_the_matching_senses(reviewer):
    reviewer.load(*ROWS)
    (article,) = reviewer.get("articles/search/", q="pos:noun domain:law")["results"]
    assert [(sense["translations"][0]["text"], sense["line"]) for sense in article["senses"]] == [("צינוק", 6)]
    assert found(reviewer, q="headword:%") == [[]]
    assert reviewer.get("articles/search/", q="colour:red", expect=400)["detail"]


@pytest.mark.parametrize(("module", "limit", "value"), [(limits, "PAGE_SIZE", 2), (shelf, "SEARCH_SECONDS", -1)])
def test_a_search_goes_on_where_it_stopped_through_every_dictionary(module, limit, value, reviewer, owner, monkeypatch):
    reviewer.load(*ROWS)
    owner.load("bookcase,כוננית", "shelf,מדף")
    monkeypatch.setattr(module, limit, value)
    pages = found(owner, q="headword:book*")
    assert len(pages) > 1
    assert [key for page in pages for key in page] == ["bookcase", "Book", "book NOUN", "book VERB"]


def test_notes_are_listed_by_reason_until_they_are_done(reviewer):
    dictionary = reviewer.load(*ROWS)["dictionary"]
    ReviewNote.objects.all().delete()
    for position, reason in enumerate("aba", 1):
        ReviewNote.objects.create(dictionary_id=dictionary, position=position, line=1, reason=reason, key="cell NOUN")
    path = f"dictionaries/{dictionary}/notes/"
    assert reviewer.ask("PUT", f"{LEXICON}{path}1/", {"is_done": True})["done_by"] == "reviewer"
    page = reviewer.get(path, reason="a")
    assert [note["id"] for note in page["results"]] == [3]
    assert page["reasons"] == [{"reason": "a", "count": 2, "open": 1}, {"reason": "b", "count": 1, "open": 1}]
    assert [(each["notes"], each["open_notes"]) for each in reviewer.get("dictionaries/")["dictionaries"]] == [(3, 2)]


def test_the_subject_areas_are_the_labels_and_the_list_item(reviewer, owner):
    reviewer.load(*ROWS)
    owner.add("List SUBJECT-AREA law Finish")
    areas = owner.get("subject-areas/")
    assert (areas["chosen"], [each["name"] for each in areas["labels"]]) == (["law"], ["biology", "law", "travel"])


@pytest.mark.parametrize("format_name", ["csv", "tbx", "dix"])
def test_an_export_says_what_it_left_out_and_imports_again(format_name, reviewer, admin):
    conditional = (
        'Start cat NOUN\n  a: If (CN has Father) Then < Put (TARGET "נמר"); End; >;\n  b: Put (TARGET "חתול");'
    )
    reviewer.upload(conditional + "\nFinish", entry("dog NOUN", "כלב"), "List PETS cat Finish")
    query = {"format": format_name, "top_only": True}
    omitted = {each["what"]: each["count"] for each in reviewer.get("export/omissions/", **query)}
    assert (omitted["word lists"], omitted["conditions of rules"]) == (1, 1)
    assert reviewer.get("export/omissions/", format="lex") == []
    admin.ask("POST", "lexicons/", {"name": "copy", "source": "en", "target": "he"})
    assert admin.on("copy").post("import/", {"file": reviewer.export(**query).encode()})["added"] == 2


def test_the_omissions_of_a_large_lexicon_are_estimated(reviewer, monkeypatch):
    monkeypatch.setattr(limits, "COUNTED_OMISSIONS", 5)
    monkeypatch.setattr(exporting, "_SAMPLED_ENTRIES", 2)
    reviewer.upload(*(f'Start zork{n} If (CN has Father) Then < Put (TARGET "x"); >; Finish' for n in range(6)))
    omitted = reviewer.get("export/omissions/", format="csv", top_only=True)
    assert omitted == [{"what": "conditions of rules (estimated from one entry in 3)", "count": 6}]
