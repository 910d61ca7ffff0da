"""Signs, links and their rules as items, and the routes that expand them."""

import json

import pytest
from click.testing import CliRunner

from workbench.cli import links as links_command
from workbench.lexicons.catalogue import create_pair

PEACH = "Link peach / melocotón\nFinish"
QUINCE = "Sign quince (en) : count-noun\n  <QUALIA> = tree-fruit\nFinish"


@pytest.fixture
def owner(owner):
    return owner.on("en-es")


@pytest.fixture
def reviewer(reviewer):
    return reviewer.on("en-es")


def targets(person, word, **query):
    return [link["target"] for link in person.get("links/", word=word, **query)["links"]]


def refusal(person, item, **query):
    path, name = person.lexicon + "item/", {"kind": item["kind"], "key": item["key"]}
    return json.dumps(person.ask("DELETE", path, None, item["etag"], 409, **name, **query), ensure_ascii=False)


def test_a_derived_link_names_its_derivation_and_its_layers(owner):
    (link,) = owner.get("links/", word="manzano", reverse=True)["links"]
    assert (link["source"], link["target"], link["rules"]) == ("manzano", "apple tree", ["fruit-tree"])
    assert link["item"] == {"kind": "link", "key": "apple / manzana", "layer": "en-es", "revision": 1}
    assert [(stage["source"], stage["rule"]) for stage in link["derivation"]] == [
        ("manzana", None),
        ("manzano", "fruit-tree"),
    ]
    sign = link["derivation"][1]["source_signs"][0]["sign"]
    assert (sign["base"]["layer"], [step["rule"] for step in sign["steps"]]) == ("es", ["fruit-tree"])


def test_a_link_in_an_addendum_goes_through_review_into_main(owner, reviewer, outsider):
    assert owner.add(PEACH)["layer"] == "owner/personal"
    assert (targets(owner, "peach"), targets(outsider.on("en-es"), "peach")) == (["melocotón", "melocotonero"], [])
    before = reviewer.version()
    proposal = owner.propose("owner/personal", "peach / melocotón", kind="link")
    reviewer.decide(reviewer.proposal(proposal), "accept")
    assert targets(reviewer, "melocotonero", reverse=True) == ["peach tree"]
    assert targets(reviewer, "peach", at=before) == []
    reviewer.undo(before + 1)
    assert targets(reviewer, "peach") == []


def test_an_override_of_a_sign_or_rule_changes_what_is_derived(owner, reviewer):
    sign = owner.item("strawberry (en)", kind="sign")
    owner.save(sign, sign["text"].replace("low-fruit", "tree-fruit"))
    sign = owner.item("fresa (es)", kind="sign")
    owner.save(sign, sign["text"].replace("low-fruit", "tree-fruit"))
    assert (targets(owner, "strawberry"), targets(reviewer, "strawberry")) == (["fresa", "freso"], ["fresa"])
    owner.remove(owner.item("fruit-tree", kind="link-rule"))
    assert (targets(owner, "apple"), targets(reviewer, "apple")) == (["manzana"], ["manzana", "manzano"])


def test_an_override_that_no_longer_blocks_lets_the_regular_form_through(owner):
    owner.save(owner.item("peral (es)", kind="sign"), "Sign peral (es) : count-noun Finish")
    assert targets(owner, "pear tree") == ["pero"]


def test_deleting_a_sign_that_links_need_is_refused_with_their_list(owner, reviewer):
    version = reviewer.version()
    for person in (owner, reviewer):
        message = refusal(person, person.item("bucket (en)", kind="sign"))
        assert "“bucket / cubo”" in message
        assert "“kick the bucket / estirar la pata”" in message
    assert "“fruit-tree”" in refusal(reviewer, reviewer.item("fruit-tree (es)", kind="lexical-rule"))
    assert (reviewer.version(), owner.get("addenda/")) == (version, [])
    for key in ("bucket / cubo", "kick the bucket / estirar la pata"):
        reviewer.remove(reviewer.item(key, kind="link"))
    reviewer.remove(reviewer.item("bucket (en)", kind="sign"))


def test_a_language_keeps_a_sign_that_a_pair_above_it_needs(reviewer):
    english = reviewer.on("en")
    sign = english.item("lamb (en)", kind="sign")
    assert "“lamb / cordero” in en-es, the link “lamb / agnello” in en-it, the link" in refusal(english, sign)
    needed_by = english.post("expansion/", {"text": sign["text"]})["needed_by"]
    assert [each["lexicon"] for each in needed_by] == ["en-es", "en-it", "en-nl"]


def test_renaming_or_undoing_a_needed_sign_is_refused_too(reviewer):
    sign, version = reviewer.add(QUINCE), reviewer.version()
    reviewer.add("Link quince / membrillo Finish")
    body, name = {"text": QUINCE.replace("quince", "quince_1")}, {"kind": "sign", "key": "quince (en)"}
    reviewer.ask("PUT", reviewer.lexicon + "item/", body, sign["etag"], 409, **name)
    reviewer.ask("POST", f"{reviewer.lexicon}versions/{version}/undo/", expect=409)
    assert reviewer.version() == version + 1


def test_a_private_link_neither_holds_a_shared_sign_nor_is_named(owner, reviewer):
    sign = reviewer.add(QUINCE)
    owner.add("Link quince / membrillo Finish")
    reviewer.remove(sign)
    assert targets(owner, "quince") == ["membrillo", "membrillero"]


def test_an_override_can_be_withdrawn_while_links_need_the_sign(owner):
    sign = owner.item("apple (en)", kind="sign")
    owner.remove(owner.save(sign, sign["text"].replace("tree-fruit", "fruit")))
    assert targets(owner, "apple") == ["manzana", "manzano"]


def test_a_faulty_link_shows_its_place_and_is_not_stored(reviewer):
    text = "Link apple / manzana+plurl Finish"
    (problem,) = reviewer.post("check/", {"text": text})["problems"]
    assert (problem["severity"], problem["hint"]) == ("error", "Did you mean plural?")
    for path in ("items/", "expansion/"):
        reviewer.ask("POST", reviewer.lexicon + path, {"text": text}, expect=400)
    reviewer.ask("POST", "lexicons/en/items/", {"text": "Link apple / pear Finish"}, expect=400)


def test_links_are_searched_exported_and_imported_like_entries(reviewer):
    assert "kick the bucket / estirar la pata" in reviewer.keys(q="pata", kind="link")
    create_pair("copy", "en", "es", None)
    copy = reviewer.on("copy")
    copy.upload(reviewer.export())
    assert targets(copy, "swim") == targets(reviewer, "swim") != []
    assert copy.export() == reviewer.export()


@pytest.mark.parametrize(
    "text",
    [
        "peach / melocotón : simple-tlink.",
        "Link peach / melocotón.",
        f"@ Fruit\n{QUINCE}\n\nLink peach / melocotón Finish",
    ],
)
def test_a_file_of_links_is_told_by_its_content(reviewer, text):
    reviewer.upload(text)
    assert targets(reviewer, "peach tree") == ["melocotonero"]


def test_a_file_may_name_a_sign_before_it_brings_it(reviewer):
    reviewer.upload("Link quince_1 / membrillo Finish", QUINCE.replace("quince", "quince_1"))
    assert targets(reviewer, "quince tree") == ["membrillero"]


@pytest.mark.parametrize("rows", ["link\tenlace\nsign\tsigno\nfinish\tacabar", "sign,signo\nlink,enlace\nhouse,casa"])
def test_a_word_list_may_begin_with_a_keyword(reviewer, rows):
    assert reviewer.upload(rows)["added"] == 3


def test_the_form_writes_only_what_the_signs_lack(owner):
    def text(source, target, **answers):
        return owner.post("links/form/", {"source_word": source, "target_word": target, **answers})["text"]

    assert text("ice cream", "helado") == 'Link "ice cream" / helado\nFinish'
    assert text("apple", "manzana", word_class="common-noun", qualia="tree-fruit") == "Link apple / manzana\nFinish"
    owner.add(text("fly", "mosca", word_class="common-noun", qualia="animal", gender="fem"))
    assert {"volar", "mosca"} < set(targets(owner, "fly"))


def test_every_choice_of_the_form_gives_a_sound_link(owner):
    for word_class in owner.get("links/form/")["word_classes"]:
        for kind in ("", *(each["type"] for each in word_class["kinds"])):
            form = {"source_word": "blick", "target_word": "blicar", "word_class": word_class["type"], "qualia": kind}
            assert owner.post("check/", owner.post("links/form/", form))["problems"] == []


def test_an_expansion_shows_reentrancy_as_one_node(owner):
    answer = owner.post("expansion/", {"text": PEACH})
    nodes = answer["structure"]["nodes"]

    def at(*path):
        position = 0
        for feature in path:
            position = next(arc["node"] for arc in nodes[position]["arcs"] if arc["feature"] == feature)
        return position

    assert at("SFS", "0", "SEM", "ARG1") == at("TFS", "1", "SEM", "ARG1")
    assert [nodes[at("SFS", "0", feature)]["is_open"] for feature in ("SENSE-ID", "QUALIA")] == [True, False]
    assert [each["target"] for each in answer["derived"]] == ["melocotonero"]
    assert [each["rule"] for each in answer["verdicts"] if each["reason"] is None] == ["fruit-tree"]


def test_a_derived_link_has_a_structure_too(owner):
    query = {"link": "march / marchar", "rules": "across,causative"}
    assert '"marchando"' in [node["type"] for node in owner.get("links/structure/", **query)["nodes"]]
    owner.ask("GET", owner.lexicon + "links/structure/", expect=400, **query | {"rules": "causative,across"})


@pytest.mark.parametrize("pair", ["peach / melocotón", "baker / panadero", "crawl / gatear"])
def test_storing_a_default_sign_as_offered_changes_no_link(owner, pair):
    owner.add(f"Link {pair} Finish")
    word = pair.split()[0]
    before, (stage,) = targets(owner, word), owner.get("links/", word=word)["links"][0]["derivation"]
    for member in (*stage["source_signs"], *stage["target_signs"]):
        owner.add(member["sign"]["default"]["text"])
    assert targets(owner, word) == before
    assert len(before) > 1


def test_a_sign_and_a_lexical_rule_show_their_outputs(owner):
    answer = owner.post("expansion/", {"text": owner.item("pig (en)", kind="sign")["text"]})
    assert {"pork", "pigs"} <= {each["word"] for each in answer["outputs"]}
    assert [each["item"]["key"] for each in answer["needed_by"]] == ["pig / cerdo", "pork (en)"]
    answer = owner.post("expansion/", {"text": owner.item("feminine (es)", kind="lexical-rule")["text"]})
    assert {each["word"] for each in answer["outputs"]} == {"maestra", "pintora"}


def test_an_unsaved_link_rule_lists_all_that_it_derives_and_says_why_not(owner, monkeypatch):
    monkeypatch.setattr("workbench.links.drafts._LINKS_PER_SLICE", 10)
    text = owner.item("fruit-tree", kind="link-rule")["text"].replace("^tree(z)", "^plant(z)")
    found, answer = [], {"done": 0, "total": 1}
    while answer["done"] < answer["total"]:
        answer = owner.post("link-rule/derived/", {"text": text, "start": answer["done"]})
        found += (link["source"] for link in answer["links"])
    assert sorted(found) == [
        f"{each} plant" for each in ("almond", "apple", "cherry", "lemon", "orange", "pear", "plum")
    ]
    (verdict,) = owner.post("link-rule/verdicts/", {"text": text, "link": "strawberry / fresa"})["verdicts"]
    assert "low-fruit at <QUALIA>, not tree-fruit" in verdict["reason"]
    owner.ask("POST", owner.lexicon + "link-rule/verdicts/", {"text": text, "link": "no / such"}, expect=404)


def test_a_suggestion_from_the_dictionary_can_be_stored(owner):
    italian = owner.on("en-it")

    def best(sense):
        found = italian.get("links/suggestions/", word="chocolate")["suggestions"]
        return next(each for each in found if each["source"]["name"] == sense)

    assert (best("chocolate_L_1_4")["candidate"], best("chocolate_L_1_4")["is_linked"]) == ("cioccolata", True)
    assert (best("chocolate_bar")["candidate"], best("chocolate_bar")["is_linked"]) == ("cioccolato", False)
    italian.add(best("chocolate_bar")["text"])
    assert best("chocolate_bar")["is_linked"]


def test_the_type_hierarchy_has_its_added_bounds_and_constraints(owner):
    types = {each["name"]: each for each in owner.ask("GET", "types/")["types"]}
    assert (types["human-tlink"]["parents"], types["creature"]["features"]) == (["simple-tlink"], ["SEX"])
    assert all(len(each["parents"]) > 1 for each in types.values() if each["is_added"])
    assert "liquid" in [node["type"] for node in owner.ask("GET", "type/", name="drink")["nodes"]]
    owner.ask("GET", "type/", expect=404, name="drnik")


def test_the_queries_for_a_word_do_not_grow_with_the_lexicon(reviewer, django_assert_max_num_queries):
    reviewer.upload(*(f"Link w{n} / v{n} Finish" for n in range(100)))
    with django_assert_max_num_queries(25):
        assert len(targets(reviewer, "apple")) == 2


def test_the_command_prints_the_contracts_fields(owner, monkeypatch):
    monkeypatch.setattr("workbench.installation.prepare", lambda: None)
    owner.add(PEACH)

    def run(*args):
        done = CliRunner().invoke(links_command, [*args, "--lexicon", "en-es", "--json"], catch_exceptions=False)
        lines = [json.loads(line) for line in done.stdout.splitlines()]
        return [(line["source"], line["target"], line["rules"]) for line in lines], done.stderr

    assert run("apple")[0] == [("apple", "manzana", []), ("apple tree", "manzano", ["fruit-tree"])]
    assert run("manzano", "--reverse")[0] == [("manzano", "apple tree", ["fruit-tree"])]
    assert run("peach tree", "--addendum", "owner/personal")[0] == [("peach tree", "melocotonero", ["fruit-tree"])]
    assert run("manzano") == (
        [],
        "“manzano” has no links in en-es. For a word of the target language, add --reverse.\n",
    )


CRITTER = """miss( 1: X, 2: Y ) <-> extrañar( 1: Y', 2: X' ).
amble( inv-1: over( 2: X ) ) <-> atravesar( 2: X', inv-1: $manner( 2: apie ) ).
Schema MOTION(HUMAN, PLACE) (en).
Sign apie (es) : adverb <ORTH> = "a pie".
"""


@pytest.mark.parametrize("first", range(4))
def test_a_file_of_transfer_entries_and_schemas_is_told_by_its_content(reviewer, first):
    lines = CRITTER.splitlines()
    reviewer.upload("\n".join([*lines[first:], *lines[:first]]))
    assert targets(reviewer, "a pie", reverse=True)[0] == "amble over"
    assert "motion(human, place) (en)" in reviewer.keys(q="place", kind="schema")
    assert all(line in reviewer.export() for line in lines)


def test_a_schema_is_checked_before_it_is_stored(reviewer):
    refused = reviewer.ask("POST", reviewer.lexicon + "items/", {"text": "Schema MOTION(HUMEN) (en)."}, expect=400)
    assert "Did you mean human?" in json.dumps(refused)
    assert reviewer.post("expansion/", {"text": "Schema MOTION(HUMAN) (en)."})["structure"] is None
