"""The sentence page of a pair with grammars. No test here saves to a starter lexicon's main layer."""

import pytest
from playwright.sync_api import expect

SWAM, CRUZO = "John swam across the river.", "Juan cruzó el río nadando."


@pytest.fixture
def tab(signed_in):
    opened = signed_in("owner")
    opened.lexicon = "en-es"
    return opened


def best(tab):
    return tab.page.locator(".translated").first


def test_a_translation_shows_its_steps_and_turns_round(tab):
    expect(best(tab.go())).to_have_text(CRUZO)
    expect(tab.editor).to_contain_text("Link swim / nadar")
    expect(tab.page.locator(".translated", has_text="cruzaba").locator("b")).to_have_text("cruzaba")
    tab.button("Link B: swim across / cruzar nadando").focus()
    expect(tab.page.locator(".cover-word.lit")).to_have_text(["swam", "across", "cruzó", "nadando"])
    expect(tab.page.locator(".phrases .form.lit")).to_have_text(["swam", "across", "cruzó", "nadando"])
    expect(tab.page.locator(".cover-links > .lit")).to_contain_text("link rule across on swim / nadar")
    tab.press("Diagram of link B")
    tab.audit("translation")
    tab.press("across")
    expect(tab.editor).to_contain_text("Link-rule across")

    tab.field("Spanish → English").check()
    expect(tab.field("Sentence")).to_have_value(CRUZO)
    tab.page.reload()
    expect(tab.page.locator(".translations")).to_contain_text(SWAM)


def test_a_missing_link_is_named_and_a_draft_translates_at_once(tab):
    tab.go(text="Mary sees the penguin.").sees("The grammar alone could not translate this")
    expect(best(tab).locator("mark")).to_have_text("penguin")
    expect(tab.page.locator(".cover-word.unknown")).to_have_text(["penguin", "penguin"])
    tab.press("or write it here")
    expect(tab.editor).to_be_focused()
    tab.page.keyboard.type("pingüino")
    expect(best(tab)).to_have_text("María ve el pingüino.")
    tab.press("Discard")

    tab.follow("Word by word")
    expect(tab.page.locator(".word.missing")).to_have_count(0)
    tab.word("penguin").click()
    expect(tab.editor).to_contain_text("Start penguin NOUN")
    tab.replace('""', '"pájaro"')
    expect(best(tab)).to_have_text("María ve el pájaro.")
    tab.press("Discard")

    tab.follow("Add a link for penguin")
    expect(tab.field("English word")).to_have_value("penguin")
    expect(tab.field("Spanish word")).to_be_focused()


def test_pieces_are_marked_and_a_failure_names_its_word(tab):
    tab.go(text="Yes, well, the 25 of in Ushuaia, hmm, never wibble the cat that.").sees("joined from pieces")
    expect(tab.page.locator(".cover-links .tag", has_text="name, kept as it is")).to_have_count(1)
    tab.audit("translation-pieces")
    tab.go(text="María ve el pingüino.", reverse=1).sees("No translation")
    tab.sees("Add a link for pingüino")
    tab.audit("translation-failure")


def test_a_long_sentence_shows_whole_in_its_box_and_its_diagram(tab):
    tab.go(text="John thinks Mary sees the apple tree and the teacher wants a piece of good advice in the valley.")
    expect(tab.page.locator(".cover.tight")).to_be_visible()
    assert tab.field("Sentence").evaluate("box => box.scrollHeight <= box.clientHeight")
    assert tab.page.locator(".cover").evaluate("cover => cover.scrollWidth <= cover.clientWidth")


def test_a_sign_s_page_lists_its_virtual_entries(tab):
    tab.go("/links/item", kind="sign", key="zork (en)", start="Sign zork (en) : tverb-sign\nFinish")
    expect(tab.page.locator(".virtual-entries")).to_contain_text("passive")
    tab.audit("virtual-entries")
