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


def test_a_table_becomes_entries_to_read_and_to_propose(signed_in):
    rows = [
        "sentence,word,target",
        "Rina plays the piano.,plays,ניגן",
        "The band played a song.,play,ניגן",
        "The children play football.,play,שיחק",
        "Ron typed the letter.,letter,<b>מכתב</b>",
        "Ron ran a mile.,mile,מייל",
        "Ron ran a mile.,yard,יארד",
        "Ron returned the book.,book,כרך",
    ]
    tab = signed_in("owner").go("/entries")
    tab.follow("Learn rules")
    tab.sees("Parallel sentences")
    tab.audit("learn")
    tab.upload("music.csv", "\n".join(rows))
    tab.sees("Nothing is stored yet")
    tab.sees("The sentence does not have the word")
    expect(tab.page.locator(".learned", has_text="letter")).to_contain_text("<b>מכתב</b>")
    tab.page.get_by_role("checkbox", name="mile").uncheck()
    tab.audit("learned")

    tab.press("Apply and propose", "Propose")
    tab.sees("Applied 3 entries")
    tab.sees("See the proposal")
    tab.audit("learned-applied")
    tab.go(text="Rina plays the piano.").sees_word("plays", "ניגן")
