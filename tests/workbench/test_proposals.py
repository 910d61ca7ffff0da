"""Items on their way from an addendum into the main lexicon."""

import pytest

from tests.workbench.support import LEXICON, entry, rules

PERSONAL = "owner/personal"
MINE = rules("cat NOUN", a="mine", b="1")


@pytest.fixture
def proposal(reviewer, owner):
    owner.save(reviewer.add(rules("cat NOUN", a="1", b="1")), MINE)
    owner.add(entry("dog NOUN", "mine"))
    owner.add(entry("fish NOUN", "not proposed"))
    return owner.propose(PERSONAL, "cat NOUN", "dog NOUN")


def test_accepting_is_one_change_set_in_the_authors_name(proposal, reviewer, outsider):
    assert reviewer.get("proposals/")["waiting"] == 1
    assert reviewer.decide(proposal, "accept")["version"] == 2
    change = outsider.get("versions/")["results"][0]["change"]
    assert (change["author"], change["accepted_by"], change["size"]) == ("owner", "reviewer", 2)
    assert outsider.keys(layer="work") == ["cat NOUN", "dog NOUN"]
    assert outsider.item("cat NOUN")["text"] == MINE
    reviewer.decide(proposal, "accept", expect=409)


def test_accepted_overrides_make_way_for_main(proposal, reviewer, owner):
    reviewer.decide(proposal, "accept")
    assert owner.keys(layer=PERSONAL) == ["fish NOUN"]
    assert owner.upload(entry("dog NOUN", "from a file"))["changed"] == 1


def test_later_edits_stay_private_and_rest_on_what_was_accepted(proposal, reviewer, owner):
    later = owner.edit("cat NOUN", rules("cat NOUN", a="later", b="1"))
    reviewer.decide(proposal, "accept")
    assert reviewer.item("cat NOUN")["text"] == MINE
    assert owner.item("cat NOUN")["text"] == later["text"]
    assert owner.get()["outdated"] == 0


def test_accepting_notices_that_main_has_moved_and_merges_only_when_told(proposal, reviewer):
    reviewer.edit("cat NOUN", rules("cat NOUN", a="1", b="main"))
    reviewer.decide(proposal, "accept", merge=True, expect=412)
    fresh = reviewer.proposal(proposal)
    assert [item["has_moved"] for item in fresh["items"]] == [True, False]
    reviewer.decide(fresh, "accept", expect=409)
    accepted = reviewer.decide(fresh, "accept", merge=True)
    assert accepted["items"][0]["result"] == reviewer.item("cat NOUN")["text"] == rules("cat NOUN", a="mine", b="main")


def test_one_conflict_keeps_every_item_out(proposal, reviewer, owner):
    reviewer.add(entry("dog NOUN", "main"))
    reviewer.decide(reviewer.proposal(proposal), "accept", merge=True, expect=409)
    assert reviewer.item("cat NOUN")["revision"] == 1
    assert reviewer.proposal(proposal)["status"] == "open"
    assert len(owner.keys(layer=PERSONAL)) == 3


def test_an_entry_cannot_go_in_without_the_function_it_needs(reviewer, owner):
    owner.add("Define NEIGHBOUR\n  If (CN has Postbrother n) Then < Return (n); >;\nFinish")
    owner.add('Start cat NOUN\n  If (CN has NEIGHBOUR) Then < Put (TARGET "x"); >;\nFinish')
    assert "NEIGHBOUR" in reviewer.decide(owner.propose(PERSONAL, "cat NOUN"), "accept", expect=409)["detail"]
    items = [{"key": "cat NOUN"}, {"kind": "function", "key": "NEIGHBOUR"}]
    reviewer.decide(owner.post("proposals/", {"addendum": PERSONAL, "title": "Both", "items": items}), "accept")


def test_a_hidden_item_is_proposed_for_removal(reviewer, owner):
    owner.remove(reviewer.add(entry("cat NOUN", "1")))
    reviewer.decide(owner.propose(PERSONAL, "cat NOUN"), "accept")
    for person in (reviewer, owner):
        person.item("cat NOUN", expect=404)


def test_a_returned_proposal_is_mended_and_submitted_again(proposal, reviewer, owner):
    reviewer.decide(proposal, "return", comment=" ", expect=400)
    reviewer.decide(proposal, "comments", text="Too formal", about="dog NOUN")
    reviewer.decide(proposal, "return", comment="See the comment")
    assert (owner.get("proposals/")["waiting"], reviewer.get("proposals/")["waiting"]) == (1, 0)
    reviewer.decide(proposal, "accept", expect=409)

    owner.edit("dog NOUN", entry("dog NOUN", "mended"))
    again = owner.decide(proposal, "resubmit")
    reviewer.decide(proposal, "accept", expect=412)
    comments = reviewer.decide(again, "accept")["comments"]
    assert [each["status"] for each in comments] == ["open", None, "returned", "open", "accepted"]
    assert reviewer.item("dog NOUN")["text"] == entry("dog NOUN", "mended")


def test_resubmitting_drops_what_has_left_the_addendum_but_never_everything(proposal, owner):
    owner.remove(owner.item("dog NOUN"))
    assert owner.decide(proposal, "resubmit")["size"] == 1
    owner.remove(owner.item("cat NOUN"))
    owner.decide(proposal, "resubmit", expect=409)
    assert owner.proposal(proposal)["size"] == 1


def test_a_withdrawn_proposal_leaves_the_reviewers_sight(proposal, reviewer, owner):
    owner.decide(proposal, "withdraw")
    reviewer.decide(proposal, "accept", expect=404)
    assert reviewer.get("proposals/")["count"] == 0
    assert owner.get("proposals/", status="withdrawn")["results"][0]["size"] == 2


def test_a_proposal_outlives_its_addendum(proposal, reviewer, owner):
    owner.ask("DELETE", f"{LEXICON}addenda/{PERSONAL}/")
    owner.decide(proposal, "resubmit", expect=409)
    assert reviewer.decide(proposal, "accept")["status"] == "accepted"


def test_only_items_of_the_addendum_can_be_proposed(proposal, owner):
    owner.propose(PERSONAL, "cat NOUN", "bird NOUN", expect=404)
    assert owner.get("proposals/")["count"] == 1


def test_an_import_does_not_replace_what_was_accepted(proposal, reviewer):
    reviewer.decide(proposal, "accept")
    assert reviewer.upload(entry("dog NOUN", "from a file"))["kept_keys"] == ["dog NOUN"]
