import pytest

from tests.translator.transfer.support import bilexicon, items, refusal

BE = "Link be(e,s,y) tr([adjective](y)) / tener(e,s,y) tr([common-noun](y)) Finish"


def transferred(link, side):
    return [member for member in link.sides[side] if member.is_transferred]


def test_a_transfer_variable_is_a_marked_context_sign():
    link = bilexicon(BE).link_named("be tr(adjective) / tener tr(common-noun)")
    assert (link.source, link.target) == ("be tr(adjective)", "tener tr(common-noun)")
    (ours,), (theirs,) = transferred(link, 0), transferred(link, 1)
    assert (ours.is_context, theirs.is_context) == (True, True)
    assert (ours.sign.structure.type, theirs.sign.structure.type) == ("adjective", "common-noun")
    assert ours.variables == theirs.variables == ("y",)


@pytest.mark.parametrize("inner", ["glad[adjective](y)", "glad(y)", '"glad"(y)'])
def test_it_may_name_a_word(inner):
    (item,) = items(f"Link be(e,s,y) tr({inner}) / tener(e,s,y) tr([common-noun](y)).")
    assert item.key == "be tr(glad) / tener tr(common-noun)"


@pytest.mark.parametrize(
    ("text", "key"),
    [("tr(x) / tr(x)", "tr / tr"), ("a(x) tr(x,y) / b(x)", "a tr / b"), ("tr ([human](x)) / b(x)", "tr (human) / b")],
)
def test_tr_is_still_a_word(text, key):
    (item,) = items(f"Link {text} Finish")
    assert item.key == key
    assert not any(member.is_transferred for side in item.written.sides for member in side)


def test_errors():
    assert "they have 1 and 0" in refusal("Link be(e,s,y) tr([adjective](y)) / tener(e,s,y) ([common-noun](y)).")
    assert "they have 0 and 1" in refusal("Link-rule r V(e) / W(e) => V(e) / W(e) tr([adverb](e)).")
    assert "no word of its own" in refusal("Link tr([adjective](y)) / tr([adjective](y)).")


def test_a_rule_keeps_the_pairs_wherever_it_puts_its_own():
    rule = "Link-rule r V(e,s,y) / W(e,s,y) => tr([adverb](e)) V(e,s,y) / W(e,s,y) tr([adverb](e)) Finish"
    lexicon = bilexicon(f"{BE}\n{rule}")
    link = lexicon.link_named("be tr(adjective) / tener tr(common-noun)")
    (derived,) = (each for each in lexicon.derivations(link) if each.rules == ("r",))
    pairs = zip(transferred(derived, 0), transferred(derived, 1), strict=True)
    assert [(a.sign.name, b.sign.name) for a, b in pairs] == [("adjective", "common-noun"), ("adverb", "adverb")]
