"""From a corrected word, or a file of them, to rules."""

from playwright.sync_api import expect

from tests.browser.pages import FATHER


def test_a_corrected_word_becomes_an_example_and_a_rule_a_draft(signed_in):
    tab = signed_in("owner").go(text=FATHER, word=2)
    expect(tab.button("נמנע")).to_be_visible()
    tab.field("The right target").fill("התרחק")
    tab.page.keyboard.press("Enter")
    tab.sees("Kept as an example in owner/personal")
    tab.sees("expects התחמק for this very word")
    best = tab.page.locator(".suggested li").first
    expect(best).to_contain_text('(TARGET "התרחק")')
    best.locator("summary").first.press("Enter")
    expect(best.locator(".impact")).to_contain_text("would be fixed")
    tab.audit("correction")

    best.get_by_role("button", name="Put in the editor").press("Enter")
    expect(tab.editor).to_contain_text("התרחק")
    tab.sees_word("avoids", "התרחק", "was")
    expect(best).to_contain_text("In the editor")
    tab.audit("correction-draft")
    tab.save()
    tab.sees("The word now gets התרחק")


def test_a_link_leads_to_the_correction_of_its_word(signed_in):
    tab = signed_in("teammate")
    tab.lexicon = "en-es"
    tab.go(text="Mary sees the river.").follow("Correct river")
    expect(tab.field("The right target")).to_be_focused()
    tab.page.keyboard.type("arroyo\n")
    tab.button("Put in the editor").first.click()
    expect(tab.page.locator(".translated").first).to_have_text("María ve el arroyo.")
