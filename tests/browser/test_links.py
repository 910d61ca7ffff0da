"""Links, signs, their rules and the type hierarchy."""

import pytest
from playwright.sync_api import expect

FRUIT = (
    "Link-rule fruit-tree\n  N[tree-fruit](x) / N'(x)\n  => N+noun-noun(y,z) ^tree(z) / N'+fruit-tree(z)\nFinish",
    "Link apple / manzana Finish",
    "Link strawberry / fresa Finish",
)


@pytest.fixture
def spanish(server, lexicon, session_of, signed_in):
    """Signs a user in to an English-Spanish lexicon of the test's own."""
    name, admin, lexicons = f"{lexicon}-es", session_of("admin"), f"{server.url}/api/v1/lexicons/"
    admin.post(lexicons, json={"name": name, "source": "en", "target": "es"}).raise_for_status()
    for text in FRUIT:
        admin.post(f"{lexicons}{name}/items/", json={"text": text}).raise_for_status()
    return lambda username: in_lexicon(signed_in(username), name)


def in_lexicon(tab, name):
    tab.lexicon = name
    return tab


def rows(tab):
    return tab.page.locator(".link-row > :first-child > .pair")


def test_a_word_s_links_are_drawn_with_their_derivation_in_both_directions(signed_in):
    tab = in_lexicon(signed_in("owner"), "en-nl").go("/links")
    tab.follow("lamb")
    expect(rows(tab)).to_have_text(["lamb / lam", "lamb / lamsvlees"])

    tab.field("Dutch → English").check()
    tab.field("A word or phrase in Dutch").fill("varkensvlees")
    expect(rows(tab)).to_have_text(["varkensvlees / pork"])
    expect(tab.page.locator(".side:not(.input) .member")).to_have_text(["varkenx", "pigx", "varkensvleesy", "porky"])
    expect(tab.page.locator(".down")).to_have_text(["compounding with vlees", "animal-grinding"])
    tab.sees("pork blocks pig")
    tab.press("Show the feature structure")
    expect(tab.page.locator(".avm-string").first).to_have_text("“pork”")
    tab.audit("links")
    tab.follow("animal-grinding")
    expect(tab.editor).to_contain_text("Lexical-rule animal-grinding (en)")
    expect(tab.page.get_by_role("row", name="calf veal")).to_contain_text("blocks calf")

    in_lexicon(tab, "en-it").go("/links", q="chocolate")
    sweet = tab.page.locator("tbody", has_text="One sweet from a box.")
    expect(sweet.locator(".pair")).to_have_text(["cioccolatino", "cioccolato", "cioccolata"])
    tab.press("Link chocolate_sweet with cioccolatino")
    expect(sweet.get_by_role("row", name="cioccolatino")).to_contain_text("linked")
    expect(rows(tab)).to_have_text(["chocolate / cioccolata", "chocolate / cioccolatino"])


def test_a_plain_link_comes_from_a_form_and_its_sign_cannot_be_deleted(spanish):
    tab = spanish("owner").go("/links/new")
    tab.field("English word").fill("peach")
    tab.field("Spanish word").fill("melocotón")
    expect(rows(tab)).to_have_text(["peach tree / melocotonero"])
    tab.audit("new-link")
    tab.field("Kind of thing").select_option("low-fruit")
    tab.sees("“peach” is low-fruit at <QUALIA>, not tree-fruit")
    tab.field("Kind of thing").select_option("")
    tab.press("Save link")
    tab.sees("Saved. Type the next link")

    tab.field("English word").fill("peach")
    tab.field("Spanish word").fill("melocotón")
    tab.press("Save link")
    expect(tab.page.get_by_role("alert")).to_be_visible()
    expect(tab.field("Spanish word")).to_have_value("melocotón")

    tab.follow("Start a sign for melocotón")
    expect(tab.editor).to_contain_text("<CAT : GENDER> = masc")
    tab.press("Save", "Delete")
    expect(tab.page.get_by_role("dialog").get_by_role("link")).to_have_text(["peach / melocotón"])
    tab.press("Delete")
    tab.sees("Nothing was stored")


def test_a_link_rule_shows_what_it_derives_while_it_is_edited_and_reviewed(spanish):
    tab = spanish("owner").go(kind="link-rule", key="fruit-tree")
    expect(rows(tab)).to_have_text(["apple tree / manzano"])
    tab.field("Stored link").select_option("strawberry / fresa")
    tab.sees("“strawberry” is low-fruit at <QUALIA>, not tree-fruit")
    tab.replace("N[tree-fruit]", "N[tree-frut]")
    tab.sees("as it was before the error")
    expect(rows(tab)).to_have_text(["apple tree / manzano"])
    tab.audit("link-rule")

    tab.write("Link-rule fruit-tree\n  N[fruit](x) / N'(x) => N+plural(x) / N'")
    tab.page.keyboard.type("+pl")
    tab.page.get_by_role("option", name="plural").click()
    tab.page.keyboard.insert_text("(x)\nFinish")
    plurals = ["apples / manzanas", "strawberries / fresas"]
    expect(rows(tab)).to_have_text(plurals)
    tab.save()
    tab.press("Propose")
    tab.field("Title").fill("Plurals")
    tab.press("Propose")
    tab.sees("If it is accepted")
    expect(rows(tab)).to_have_text(plurals)


def test_a_matrix_is_folded_by_keyboard_and_leads_to_its_types(signed_in):
    tab = signed_in("owner").go("/links/item", kind="link", key="")
    tab.write('Link pig / "חזיר <b>"\nFinish')
    strings = tab.page.locator(".avm-string bdi")
    expect(strings).to_have_text(["pig", "pig", "חזיר <b>", "חזיר <b>"])
    tab.button("SFS : 0").focus()
    tab.page.keyboard.press("ArrowLeft")
    expect(strings).to_have_count(2)
    # The two signs share their variable, whose value is now out of sight.
    tab.press("Tag 3")
    expect(tab.page.locator(".avm-tag[aria-pressed=true]")).to_have_count(2)
    tab.field("Show open values").check()
    tab.sees("LDB-ENTRY-NO")

    tab.page.locator(".avm").get_by_role("link", name="animal").first.click()
    graph = tab.page.get_by_role("region", name="Subtypes of qualia")
    expect(graph.locator("[aria-current]")).to_have_text("animal")
    expect(graph.locator(".added").first).to_contain_text("glbtype")
    tab.field("Search types and features").fill("a prepared food that")
    tab.page.get_by_role("list", name="Types found").get_by_role("link").click()
    expect(tab.page.locator(".type-panel .avm").first).to_contain_text("c_art_object")
    tab.audit("types")


def test_a_schema_and_a_transfer_entry_are_written_in_the_editor(signed_in):
    tab = signed_in("owner").go("/links/item", kind="schema", key="")
    tab.sees("What it allows")
    tab.write("Schema MOTION(HUMEN) (en) Finish")
    tab.sees("Did you mean human?")
    tab.write("Schema MOTION(HUMAN) (en) Finish")
    tab.save()
    tab.sees("motion(human) (en)")
    tab.audit("schema")

    tab.go("/links/item", kind="link", key="")
    tab.write("amble( inv-1: over( 2: X ) ) <-> zork( 2: X', inv-1: $manner( 2: blick ) ).")
    expect(tab.page.locator(".side:not(.input) .side-words").first).to_contain_text("overe,x")
    tab.audit("transfer-entry")
