"""Look-up through addenda, the pair and the layers beneath it."""

import pytest

from tests.workbench.support import LEXICON, SENTENCE, entry
from translator.items.source import TargetSource
from workbench.lexicons.models import Layer
from workbench.lexicons.stack import Stack

TREE = 'Tree "Zorks {0}."\n1\tZorks\tzork\tNOUN\t_\t_\t0\troot\t_\tNote={1}\nFinish'
KINDS = {
    "entry": ("zork NOUN", entry("zork NOUN", "{0}")),
    "function": ("ZORK", "Define ZORK\n  @ {0}\n  Return (True);\nFinish"),
    "features": ("zork NOUN", "Features zork NOUN\n  (SORT {0})\nFinish"),
    "list": ("ZORKS", "List ZORKS\n  {0}\nFinish"),
    "tree": ("Zorks sleep.", TREE.format("sleep", "{0}")),
    "sign": ("zork (en)", "Sign zork (en) : count-noun\n  @ {0}\nFinish"),
    "lexical-rule": ("zorking (en)", "Lexical-rule zorking (en) : noun-inflection\n  @ {0}\nFinish"),
    "link": ("zork / blick", "Link zork / blick\n  @ {0}\nFinish"),
    "schema": ("state(place) (en)", "Schema STATE(PLACE) (en)\n  @ zork {0}\nFinish"),
    "link-rule": ("zorking", "Link-rule zorking\n  @ {0}\n  N(x) / N'(x)\n  => N+plural(x) / N'(x)\nFinish"),
}


@pytest.mark.parametrize("kind", KINDS)
def test_an_addendum_overrides_and_hides_every_kind_for_its_owner_alone(kind, reviewer, owner, outsider):
    key, text = KINDS[kind]
    main = reviewer.add(text.format("one"))
    mine = owner.save(main, text.format("two"))
    assert (mine["layer"], mine["overrides"]["text"]) == ("owner/personal", main["text"])
    assert owner.item(key, kind=kind)["text"] == text.format("two")
    assert text.format("two") in owner.export()

    owner.remove(mine, hide=True)
    assert owner.item(key, kind=kind)["text"] is None
    assert "zork" not in owner.export().lower()
    assert outsider.item(key, kind=kind)["text"] == main["text"]

    owner.remove(owner.item(key, kind=kind))
    assert owner.item(key, kind=kind)["layer"] == "work"


@pytest.mark.parametrize("kind", KINDS)
def test_an_addendum_adds_every_kind(kind, owner, outsider):
    key, text = KINDS[kind]
    assert owner.add(text.format("one"))["layer"] == "owner/personal"
    assert owner.keys(q="zork") == [key]
    outsider.item(key, kind=kind, expect=404)


def test_the_first_addendum_that_is_on_wins(reviewer, owner):
    reviewer.add(entry("father NOUN", "main"))
    medical, manuals = owner.start_addendum("medical"), owner.start_addendum("manuals")
    for label in (medical, manuals):
        owner.save(owner.item("father NOUN", addenda=label), entry("father NOUN", label), layer=label, addenda=label)

    for order, winner in [((medical, manuals), medical), ((manuals, medical), manuals), ((), "work")]:
        owner.switch_on(*order)
        word = owner.words()["father"]
        assert (word["layer"], word["revision"]) == (winner, 1)
        assert owner.get()["layers"] == [*order, "work", "en", "he", "library"]
    assert owner.words(addenda=f"{manuals},{medical}")["father"]["target"] == manuals


def test_a_sentence_can_be_seen_without_the_addenda(reviewer, owner):
    owner.save(reviewer.add(entry("father NOUN", "אב")), entry("father NOUN", "אבא"))
    assert [owner.words(**query)["father"]["target"] for query in ({}, {"addenda": ""})] == ["אבא", "אב"]


def test_a_hidden_entry_gives_no_target(reviewer, owner):
    owner.remove(reviewer.add(entry("father NOUN", "אב")))
    assert owner.words()["father"]["is_missing"]
    assert reviewer.words()["father"]["target"] == "אב"


def test_features_in_an_addendum_change_the_choice(owner):
    owner = owner.on("en-he")
    assert owner.words("He avoids fatty food.")["avoids"]["rule"] == "other"
    owner.upload("Features food NOUN\n  (ANIMATE +)\nFinish")
    assert owner.words("He avoids fatty food.")["avoids"]["rule"] == "person"


def test_an_edit_through_a_pair_leaves_the_shared_layers_alone(reviewer):
    shared = reviewer.item("OBJECT", kind="function")
    assert reviewer.save(shared, shared["text"] + " @ Changed")["layer"] == "work"
    reviewer.remove(reviewer.item(SENTENCE, kind="tree"))
    other_pair = reviewer.on("en-de")
    assert other_pair.item("OBJECT", kind="function")["text"] == shared["text"]
    assert other_pair.item(SENTENCE, kind="tree")["layer"] == "en"
    reviewer.add(entry("cat NOUN", "x"), layer="en", expect=404)


def test_a_shared_layer_is_edited_by_opening_it(reviewer):
    reviewer.on("en").add("List ZORKS\n  father\nFinish")
    assert "ZORKS" in reviewer.on("en-de").words()["father"]["features"]


def test_keys_match_in_any_case_and_the_exact_one_wins(reviewer):
    reviewer.upload(entry("дом NOUN", "house"), entry("ɗaki NOUN", "room"), entry("Bill", "name"), entry("bill", "sum"))
    rows = [
        {"form": form, "lemma": form, "upos": "NOUN", "head": int(number > 0), "deprel": "dep"}
        for number, form in enumerate(["Дом", "Ɗaki", "Bill", "bill"])
    ]
    words = reviewer.post("select/", {"rows": rows})["words"]
    assert [word["target"] for word in words] == ["house", "room", "name", "sum"]


def test_a_headword_in_capitals_as_the_paper_writes_it_overrides(reviewer, owner):
    reviewer.add(entry("avoid VERB", "main"))
    owner.add(entry("AVOID VERB", "mine"))
    assert owner.words()["avoids"]["target"] == "mine"


def test_a_phrase_typed_with_a_no_break_space_overrides_and_survives_a_file(reviewer, owner, outsider):
    main = reviewer.add(entry("ice cream NOUN", "main"))
    assert owner.save(main, entry("ice\u00a0cream NOUN", "mine"))["overrides"]["layer"] == "work"
    outsider.upload(owner.export(top_only=True))
    for person in (owner, outsider):
        assert person.item("ice\u00a0cream NOUN")["text"] == entry("ice cream NOUN", "mine")
        assert "mine" in [word["target"] for word in person.words("We like ice\u00a0cream.").values()]


@pytest.mark.parametrize("headword", ["and/or", "*ber", "o'clock", "C++", "End", "100%", "a_b", "a&b=c#d", "..", "\\"])
def test_any_headword_and_target_is_just_text(headword, owner, outsider):
    key, text = f"{headword} NOUN", entry(f"{headword} NOUN", r"<b>\"x\" \\")
    owner.add(text)
    assert owner.keys(q=headword, layer="owner/personal") == [key]
    assert owner.history(key)[0]["text"] == text
    row = {"form": headword, "lemma": headword, "upos": "NOUN", "head": 0, "deprel": "root"}
    assert owner.post("select/", {"rows": [row]})["words"][0]["target"] == '<b>"x" \\'
    outsider.upload(owner.export(top_only=True))
    assert outsider.item(key)["text"] == text


class TestOverAnotherAddendum:
    @pytest.fixture
    def theirs(self, owner, teammate):
        label = owner.start_addendum("medical")
        owner.add(entry("father NOUN", "theirs"))
        owner.share(label, teammate)
        teammate.switch_on(label)
        return teammate.item("father NOUN")

    def test_a_reader_overrides_its_item_in_their_own(self, theirs, teammate):
        assert teammate.save(theirs, entry("father NOUN", "mine"))["layer"] == "teammate/personal"
        assert teammate.words()["father"]["target"] == "mine"

    def test_a_reader_hides_its_item(self, theirs, teammate, owner):
        teammate.remove(theirs)
        assert teammate.words()["father"]["is_missing"]
        assert owner.words()["father"]["target"] == "theirs"

    def test_renaming_its_item_hides_the_old_name(self, theirs, teammate):
        teammate.save(theirs, entry("dad NOUN", "mine"))
        assert teammate.item("father NOUN")["text"] is None

    def test_its_item_is_not_masked_by_adding_it_again(self, theirs, teammate):
        assert "owner/medical" in teammate.add(entry("father NOUN", "mine"), expect=409)["detail"]

    def test_its_later_change_is_not_masked_unseen(self, theirs, teammate, owner):
        owner.save(theirs, entry("father NOUN", "later"))
        assert teammate.save(theirs, entry("father NOUN", "mine"), expect=412)["current"]["layer"] == "owner/medical"

    def test_the_personal_addendum_moves_up_to_where_the_save_shows(self, theirs, teammate):
        teammate.add(entry("cat NOUN", "x"))
        teammate.switch_on("owner/medical", "teammate/personal")
        teammate.save(theirs, entry("father NOUN", "mine"))
        assert teammate.get()["addenda"] == ["teammate/personal", "owner/medical"]


@pytest.mark.parametrize("name", ["a/b", "a,b", "", ".", "50%", "x" * 65])
def test_a_name_that_would_break_an_address_is_refused(name, owner):
    owner.post("addenda/", {"name": name}, expect=400)


def test_addenda_are_named_in_any_script_and_only_once(owner):
    label = owner.start_addendum("רְפוּאָה כללית")
    assert owner.get(f"addenda/{label}/")["label"] == label
    owner.post("addenda/", {"name": "רְפוּאָה\u00a0כללית"}, expect=409)
    other = owner.start_addendum("law")
    owner.ask("PATCH", f"{LEXICON}addenda/{other}/", {"name": "רְפוּאָה כללית"}, expect=409)


def test_an_addendum_belongs_to_one_lexicon(owner):
    label = owner.start_addendum("medical")
    owner.on("en-de").get("items/", addenda=label, expect=404)
    assert owner.on("en-de").get()["addenda"] == []


def test_entries_are_found_by_their_targets_as_the_snapshot_shows_them(reviewer, owner):
    def stack(*addenda):
        return Stack.of(Layer.objects.get(name="work"), Layer.objects.filter(name__in=addenda, owner__username="owner"))

    def found(source, *words):
        assert isinstance(source, TargetSource)
        return [(each.key, each.layer) for each in source.targeting(words)]

    first, second = reviewer.add(entry("zork NOUN", "l'été blick")), reviewer.add(entry("zarf NOUN", "blick"))
    before = stack()
    owner.remove(second, hide=True)
    owner.save(first, entry("zork NOUN", "frob"))
    reviewer.save(first, entry("zork NOUN", "quux"))
    assert found(before, "Été", "frob", "quux") == [("zork NOUN", "work")]
    assert found(before, "zork", "noun", "blic") == []
    assert found(stack(), "blick", "frob") == [("zarf NOUN", "work")]
    assert found(stack("personal"), "blick", "frob") == [("zork NOUN", "owner/personal")]
