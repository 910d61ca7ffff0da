"""Sentence pairs in the preview of a link, among the examples, and in two runs compared."""

from playwright.sync_api import expect

ITEMS = """
Link John / Juan Finish
Link Mary / María Finish
Link arrive / llegar : iverb-tlink Finish
Link swim / nadar : iverb-tlink
  @ Example: Mary swims. / María nada.
Finish
Test "Mary arrived." in "few" Translation "María llegó." both ways Never "Maruja llegó." Finish
Test "Mary arrives." in "few" Translation "Maruja llega." Finish
Test "John dances." in "few" Translation "Juan baila." back Finish
"""


def test_a_link_is_previewed_on_pairs_which_are_rerun_accepted_and_compared(server, lexicon, session_of, signed_in):
    tab, admin, lexicons = signed_in("admin"), session_of("admin"), f"{server.url}/api/v1/lexicons/"
    tab.lexicon = f"{lexicon}-pairs"
    admin.post(lexicons, json={"name": tab.lexicon, "source": "en", "target": "es"}).raise_for_status()
    admin.post(f"{lexicons}{tab.lexicon}/import/", files={"file": ("pairs.lex", ITEMS)}).raise_for_status()
    first_run = admin.post(f"{lexicons}{tab.lexicon}/runs/", json={}).json()["id"]

    tab.go("/links/item", kind="link", key="").write("Link Mary / Maruja\nFinish")
    preview = tab.page.locator(".impact")
    for text in ("1 pair would break", "1 pair would be fixed", "must never be given", "It could affect 3 of 6"):
        expect(preview).to_contain_text(text)
    tab.audit("pairs-preview")

    tab.save()
    tab.sees("reran 3 examples: 1 newly broken, 1 changed, 1 newly fixed")
    tab.follow("Examples")
    broken = tab.page.locator(".example").first
    expect(broken.locator(".wrong")).to_have_text("Maruja llegó.")
    expect(tab.page.locator(".example", has_text="Juan baila.")).to_contain_text("transfer failed")
    tab.audit("pairs-verdicts")
    tab.press("Accept 3 changes")
    expect(broken.locator(".about .tag")).to_contain_text("fail")

    tab.field("Compare with").select_option(first_run)
    expect(tab.page.locator(".why")).to_contain_text("Because of Mary / Maruja")
    tab.audit("pairs-compared")
