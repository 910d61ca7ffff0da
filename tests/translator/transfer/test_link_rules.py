"""How link rules apply, compose and explain themselves."""

import pytest

from tests.translator.transfer.support import bilexicon, pairs
from translator import limits
from translator.transfer.link_rules import derive
from translator.transfer.suggesting import suggest


def verdict(rule, key, text=""):
    lexicon = bilexicon(text)
    return derive(lexicon.linker, next(each for each in lexicon.rules if each.key == rule), lexicon.link_named(key))


def derived(word, *rules):
    (found,) = (link for link in bilexicon().links_of(word).links if link.rules == rules)
    return [[(member.sign.word, *member.variables) for member in side] for side in found.sides]


def test_the_across_rule_gives_the_papers_variables():
    assert derived("swim", "across") == [
        [("swim", "e", "x"), ("across", "e", "y")],
        [("cruzar", "e", "x", "y"), ("nadando", "e", "x")],
    ]


def test_two_rules_compose_with_no_rule_for_the_pair():
    (march, across), (hacer, cruzar, marchando) = derived("march", "across", "causative")
    _, event, general, soldiers = march
    assert hacer == ("hacer", event, general, event)
    assert cruzar == ("cruzar", event, soldiers, across[2])
    assert marchando == ("marchando", event, soldiers)
    assert len({event, general, soldiers, across[2]}) == 4


def test_a_rule_keeps_the_variables_that_it_does_not_name():
    (_, kick, _, bucket), (_, estirar, _, pata) = derived("bucket", "just")
    assert kick[3] == bucket[1] == estirar[3] == pata[1]


def test_a_rule_without_variables_keeps_those_of_the_link():
    rule = "Link-rule loud V[verb-sign] / W => V / W+gerund Finish"
    (source, *_), (target, *_) = verdict("loud", "like / gustar a", rule).sides
    assert source.variables[1:] == target.variables[:0:-1]


@pytest.mark.parametrize(
    ("rule", "key", "text", "reason"),
    [
        ("fruit-tree", "strawberry / fresa", "", "“strawberry” is low-fruit at <QUALIA>, not tree-fruit"),
        ("across", "arrive / llegar", "", "“arrive” is path-motion at <QUALIA>, not manner-motion"),
        ("feminine", "soldier / soldado", "", "“soldado” does not say that it is male"),
        ("feminine", "boy / niño", "Link boy / niño Finish", "clashes"),
        ("individuation", "advice / aviso", "Link advice / aviso Finish", "not an output of the lexical rule plural"),
        ("support-verb", "joy / alegría", "Link joy[feeling] / alegría .", 'does not say that it is "tener"'),
        ("just", "miss / faltar", "Link miss[process](e,x,y) / faltar(e,y,x) .", "do not share the variable"),
        (
            "across",
            "swim / nad",
            "Link swim / nad : iverb-tlink Finish",
            "No spelling change of the rule gerund fits “nad”",
        ),
        ("fruit-tree", "plum / ciruela+plural", "Link plum / ciruela+plural Finish", "sg clashes with pl"),
        ("fruit-tree", "apple / manzana", "Link apple / manzana Except fruit-tree Finish", "Except fruit-tree"),
    ],
)
def test_a_rule_says_why_it_does_not_apply(rule, key, text, reason):
    assert reason in verdict(rule, key, text)


def test_a_stored_link_stands_for_the_derived_one():
    assert pairs("teacher", "Link teacher / maestra Finish") == [("teacher / maestra",), ("teacher / maestro",)]


def test_a_stored_phrase_stands_for_the_derived_signs():
    assert pairs("lemon tree", 'Link "lemon tree" / limonero Finish') == [("lemon tree / limonero",)]


def test_a_restriction_on_a_link_reaches_its_rules():
    assert pairs("teacher", "Link teacher[male] / maestro Finish") == [("teacher / maestro",)]


def test_rules_that_feed_each_other_end_at_the_limits():
    rules = "".join(f"Link-rule r{n} N[place](x) / M(x) => N(x) w{n}(x) / M(x) Finish\n" for n in range(8))
    lexicon = bilexicon(rules)
    links = list(lexicon.derivations(lexicon.link_named("river / río")))
    assert len(links) == limits.DERIVED_FROM_A_LINK
    assert max(len(link.rules) for link in links) == limits.LINK_RULE_DEPTH


def test_a_rule_can_leave_its_input_as_context():
    rule = "Link-rule make V[motion-verb](e,s) / W(e,s) => (V+causative(e,a,s)) / hacer(e,a,e) (W+infinitive(e,s)) ."
    found = verdict("make", "march / marchar", rule)
    assert (found.source, found.target) == ("(march)", "hacer (marchar)")


@pytest.mark.parametrize(
    ("sense", "best"),
    [("chocolate_L_1_4", "cioccolata"), ("chocolate_bar", "cioccolato"), ("chocolate_sweet", "cioccolatino")],
)
def test_each_sense_is_most_like_its_own_translation(sense, best):
    candidates = ["unknown", "cioccolatino", "cioccolato", "cioccolata"]
    found = [each for each in suggest(bilexicon(target="it"), "chocolate", candidates) if each.source.name == sense]
    assert (found[0].candidate, found[0].differences) == (best, [])
    assert found[0].similarity > found[1].similarity
    assert found[1].differences
    assert (found[-1].candidate, found[-1].similarity) == ("unknown", None)
