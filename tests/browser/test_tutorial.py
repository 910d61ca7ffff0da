"""docs/tutorial.md, step by step and by keyboard alone, from the link that `serve` prints."""

import re
from pathlib import Path

from playwright.sync_api import expect

from tests.browser.keyboard import Keyboard
from tests.browser.pages import FATHER, FOOD, PASSWORD
from tests.servers import Server

ROOT = Path(__file__).parents[2]
TUTORIAL = (ROOT / "docs" / "tutorial.md").read_text("utf-8")
SPREADSHEET = ROOT / re.search(r"`(\S+\.csv)`", TUTORIAL)[1]
RULE = re.search(r"```text\n(.*?)\n```", TUTORIAL, re.DOTALL)[1]
LIFT, REAR = "הרים", "גידל"


def test_a_new_user_follows_the_tutorial(prepared, tmp_path, new_tab):
    with Server(prepared(tmp_path), args=["--workers", "1"]) as server:
        tab = new_tab(server.url)
        keys = Keyboard(tab)
        start(tab, keys, server.first_link)
        for step in (see_why, import_words, find_wrong_word, fix, save, run_examples, propose, export, translate):
            step(tab, keys)
        tab.page.goto(server.first_link)
        tab.sees("This link has been used")


def start(tab, keys, link):
    tab.page.goto("/")
    tab.sees("open the one-time link")
    tab.audit("sign-in")
    tab.page.goto(link)
    expect(tab.field("Name")).to_be_focused()
    tab.audit("welcome")
    for text, key in (("ada", "Tab"), (PASSWORD, "Tab"), (PASSWORD, "Enter")):
        keys.paste(text)
        keys.press(key)
    expect(tab.field("Sentence")).to_have_value(FATHER)


def see_why(tab, keys):
    tab.sees_word("avoids", "התחמק", "person", "en-he r1")
    expect(tab.page.locator(".word.missing")).to_have_count(0)
    expect(tab.page.locator(".cm-fired")).to_contain_text("person:")
    tab.audit("first-page")
    keys.push(FOOD)
    tab.sees("“fatty food” is not ANIMATE")


def import_words(tab, keys):
    keys.follow("Dictionaries")
    tab.sees("Start from a dictionary")
    tab.audit("dictionaries")
    keys.follow("Import a dictionary")
    keys.reach(tab.field("File"))
    with tab.page.expect_file_chooser() as chooser:
        # Playwright does not wait for the browser to start catching the dialog, so the key must not come at once.
        tab.audit("import")
        keys.press("Space")
    chooser.value.set_files(SPREADSHEET)
    tab.sees("Start penguin NOUN")
    tab.audit("import-preview")
    keys.push("Import")
    tab.sees("11 added")
    tab.audit("imported")


def find_wrong_word(tab, keys):
    keys.follow("Corpora")
    tab.sees("Sample corpus")
    tab.audit("corpora")
    keys.push("Run")
    tab.sees("Done: 40 sentences")
    tab.sees("Commonest words without a target")
    keys.reach(tab.page.get_by_role("searchbox"))
    keys.type("raise")
    expect(tab.page.locator(".result")).to_have_count(5)
    tab.audit("sample-run")
    keys.follow("Open sentence 5")
    tab.sees_word("raises", LIFT)
    keys.use(tab.page.locator(".word[aria-pressed=true]"), "Home")
    keys.press("ArrowRight", "ArrowRight", "Enter")
    expect(tab.editor).to_contain_text("Start raise VERB")


def fix(tab, keys):
    keys.press("Enter")
    expect(tab.editor).to_be_focused()
    keys.press("ArrowDown", "End", "Enter")
    keys.paste(RULE)
    tab.sees_word("raises", REAR, f"was {LIFT}")
    preview = tab.page.locator(".impact")
    for text in ("3 sentences would change", "his baby above the fence"):
        expect(preview).to_contain_text(text)
    tab.audit("preview")
    # From the start of the rule's line, to the end of ANIMATE.
    keys.press("ControlOrMeta+Home", "ArrowDown", "ArrowDown", "Home")
    keys.press(*["ArrowRight"] * RULE.index("))"), "Backspace", "Backspace")
    keys.type("L")
    for text in ("2 sentences would change", "No example breaks", "sheep"):
        expect(preview).to_contain_text(text)
    keys.press("Escape")


def save(tab, keys):
    keys.use(tab.field("Save to"), "ArrowDown")
    keys.push("Save")
    tab.sees_word("raises", REAR, "ada/personal r1")
    tab.sees("reran 1 example: 1 pass")
    keys.use(tab.page.get_by_label("Compare without addenda"), "Space")
    expect(tab.word("raises").locator(".without")).to_contain_text(LIFT)
    tab.audit("compare")


def run_examples(tab, keys):
    keys.follow("Examples")
    tab.sees("Done:")
    expect(tab.page.locator(".figures")).to_contain_text(re.compile(r"(\d{3}) of \1 pass"))
    expect(tab.page.locator(".example").first).to_be_visible()
    tab.audit("all-examples")


def propose(tab, keys):
    keys.follow("Addenda")
    keys.follow("ada/personal")
    keys.use(tab.field("Choose raise VERB"), "Space")
    tab.audit("addendum")
    keys.push("Propose 1 for main")
    expect(tab.field("Title")).to_be_focused()
    tab.audit("proposing")
    keys.push("Propose")
    expect(tab.page.locator(".impact")).to_contain_text("2 sentences would change")
    tab.audit("proposal-preview")
    keys.push("Accept")
    tab.sees("This is now version 3")
    keys.follow("History")
    tab.sees("raise VERB")
    tab.audit("history")


def export(tab, keys):
    keys.follow("Entries")
    keys.push("Export")
    expect(tab.page.get_by_label("Lexwright (.lex)")).to_be_focused()
    keys.press("ArrowDown", "ArrowDown", "ArrowDown")
    expect(tab.page.locator(".omissions")).to_contain_text("conditions")
    expect(tab.page.get_by_role("link", name="Download")).to_be_in_viewport()
    tab.audit("export")
    with tab.page.expect_download() as download:
        keys.follow("Download")
    assert download.value.suggested_filename.endswith(".dix")
    assert REAR in download.value.path().read_text("utf-8")
    keys.press("Escape")


def translate(tab, keys):
    keys.reach(tab.field("Lexicon"))
    keys.type("en-es")
    keys.follow("Sentence")
    best = tab.page.locator(".translated").first
    expect(best).to_have_text("Juan cruzó el río nadando.")
    keys.use(tab.field("Sentence"), "ControlOrMeta+a")
    keys.type("Mary sees the penguin.\n")
    keys.push("or write it here")
    expect(tab.editor).to_be_focused()
    tab.audit("translation-unknown")
    keys.type("pingüino")
    expect(best).to_have_text("María ve el pingüino.")
    keys.use(tab.field("English → Spanish"), "ArrowRight")
    expect(best).to_have_text("Mary sees the penguin.")
