"""What one request has learnt of signs and links serves the next, and never changes an answer."""

from tests.workbench.support import entry
from translator.transfer.linker import Linker
from workbench.translations import lending

PENGUIN = "Mary sees the penguin."


def best(person, text=PENGUIN, **options):
    return person.post("translate/", {"text": text, **options})["translations"][0]["text"]


def test_answers_are_those_of_a_fresh_start(owner):
    spanish = owner.on("en-es")
    asked = [{"text": text} for text in (*spanish.get()["samples"], PENGUIN, "Penguins, alas, no.")]
    asked += [{"text": "Juan tiene sed.", "reverse": True}, {"text": PENGUIN, "draft": entry("penguin NOUN", "pato")}]
    fresh = []
    for body in asked:
        lending._shelf.clear()
        fresh.append(spanish.post("translate/", body))
    assert [spanish.post("translate/", body) for body in reversed(asked)] == fresh[::-1]


def test_links_are_expanded_once_for_all_whose_addenda_hold_only_entries(owner, teammate, monkeypatch):
    owner, teammate = owner.on("en-es"), teammate.on("en-es")
    owner.add(entry("penguin NOUN", "pato"))
    assert best(owner) == "María ve el pato."
    monkeypatch.delattr(Linker, "expand")
    assert "pato" not in best(teammate)


def test_a_private_link_a_draft_and_a_later_save_each_count_only_where_they_show(owner, teammate):
    owner, teammate = owner.on("en-es"), teammate.on("en-es")
    usual = best(teammate)
    link = owner.add("Link penguin / pato\nFinish")
    assert (best(owner), best(teammate)) == ("María ve el pato.", usual)
    assert (best(teammate, draft="Link penguin / ganso\nFinish"), best(teammate)) == ("María ve el ganso.", usual)
    owner.remove(link)
    assert best(owner) == usual
