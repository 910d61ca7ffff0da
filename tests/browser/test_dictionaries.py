"""From a dictionary's file to a sentence, by way of a real worker."""

from playwright.sync_api import expect

from tests.browser.pages import FATHER, FOOD

DING = """\
Vater {m} :: father
Pater {m}; Ordenspriester {m} [relig.] :: father
Zeile ohne Gegenseite
etw. meiden {vt} :: to avoid sth.
Essen {n} :: food
Nahrung {f} :: food
"""
DROP = """text => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "<b>words.txt"));
    document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
}"""


def test_a_dictionary_is_imported_consulted_exported_and_undone(signed_in, server, session_of):
    tab = signed_in("reviewer")
    tab.lexicon += "-de"
    pair = {"name": tab.lexicon, "source": "en", "target": "de"}
    session_of("admin").post(f"{server.url}/api/v1/lexicons/", json=pair).raise_for_status()
    tab.go("/dictionaries").follow("Import a dictionary")
    tab.sees("Drop a file here")
    tab.page.evaluate(DROP, DING)
    expect(tab.page.locator(".previewed .key")).to_have_text(["father NOUN", "avoid VERB", "food NOUN"])
    tab.press("Import")
    expect(tab.button("Import")).to_have_count(0)
    tab.page.reload()
    expect(tab.page.locator(".totals")).to_contain_text("3 added")
    expect(tab.page.locator(".cases li", has_text="Zeile ohne Gegenseite")).to_contain_text("line 3")
    tab.audit("import-report")
    report = tab.page.url

    tab.follow("Review list")
    tab.page.get_by_label("Done: food NOUN").check()
    expect(tab.page.get_by_role("link", name="All reasons")).to_contain_text("0")
    tab.follow("Articles")
    tab.field("Query").fill("domian:religion")
    tab.press("Search")
    expect(tab.page.get_by_role("alert").locator("mark")).to_have_text("domian")
    tab.follow("domain:religion")
    expect(tab.page.locator(".senses > li")).to_contain_text(["Pater m, Ordenspriester m"])
    expect(tab.page.locator(".senses > li")).to_have_count(1)
    tab.audit("articles")

    tab.go(text=FATHER, word=5)
    tab.sees_word("father", "Vater m")
    expect(tab.page.locator(".articles .senses > li")).to_have_count(2)
    expect(tab.page.locator(".articles mark")).to_have_text("Vater")
    tab.press("Subject area")
    tab.field("religion").check()
    tab.press("Set")
    tab.sees("to “reviewer/personal”")
    tab.sees_word("father", "Pater m")
    tab.try_sentence(FOOD)
    tab.sees_word("food", "Essen n", "+1")
    tab.word("food").click()
    expect(tab.page.locator(".candidates li")).to_have_text(["Nahrung"])

    tab.follow("Entries")
    tab.press("Export")
    tab.page.get_by_label("Table (.csv)").check()
    expect(tab.page.locator(".omissions")).to_contain_text("conditions")
    with tab.page.expect_download() as download:
        tab.follow("Download")
    assert "Nahrung" in download.value.path().read_text("utf-8-sig")

    tab.page.goto(report)
    tab.press("Undo the import", "Undo")
    tab.follow("Dictionaries")
    tab.sees("Start from a dictionary")
    tab.page.goto(report)
    tab.sees("undone since")
    expect(tab.button("Undo the import")).to_have_count(0)
    tab.follow("version 1")
    tab.sees("father")
    expect(tab.button("Undo")).to_have_count(0)


def test_a_table_asks_for_its_columns_and_an_entry_is_written_in_sef(signed_in):
    tab = signed_in("reviewer").go("/import")
    tab.upload("codes.csv", "xq,zv\nqx,vz\n")
    expect(tab.page.locator(".note.warning")).to_contain_text("Which")
    expect(tab.button("Import")).to_be_disabled()
    tab.audit("import-question")
    tab.press("The columns are right as shown")
    expect(tab.page.locator(".previewed .key")).to_have_text(["xq", "qx"])
    tab.field("Column 1 holds").select_option("target")
    expect(tab.page.locator(".previewed .key")).to_have_text(["zv", "vz"])
    tab.press("Discard")
    tab.sees("cancelled")

    tab.go(text=FOOD, word=4)
    tab.press("write it in SEF")
    tab.page.keyboard.insert_text("מזון")
    tab.sees_word("food", "מזון")
    tab.write("food < n < t(tsubj(nutrient) ? מזון | אוכל).")
    expect(tab.page.locator(".trace .chain")).to_have_text("food → nutrient")
    expect(tab.editor.locator(".tok-string")).to_have_text(["מזון", "אוכל"])
