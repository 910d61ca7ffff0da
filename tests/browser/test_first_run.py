"""The main job, from the link that `serve` prints."""

from playwright.sync_api import expect

from tests.browser.pages import FATHER, PASSWORD
from tests.servers import Server


def test_a_new_user_makes_the_first_account_edits_a_rule_and_sees_the_word_change(tmp_path, new_tab):
    with Server(tmp_path) as server:
        tab = new_tab(server.url)
        tab.page.goto("/")
        tab.sees("open the one-time link")
        tab.audit("sign-in")

        tab.page.goto(server.first_link)
        tab.field("Name").fill("first")
        tab.page.get_by_label("Password (").fill(PASSWORD)
        tab.field("The same again").fill(PASSWORD)
        tab.audit("welcome")
        tab.press("Start")
        expect(tab.field("Sentence")).to_have_value(FATHER)
        tab.sees_word("avoids", "התחמק", "person", "en-he r1")
        expect(tab.page.locator(".word.missing")).to_have_count(0)
        expect(tab.page.locator(".cm-fired")).to_contain_text("person:")
        tab.audit("first-page")

        tab.try_sentence("The children avoid the noisy street.")
        tab.sees_word("avoid", "נמנע", "other")
        tab.replace("נמנע", "עקף")
        tab.sees_word("avoid", "עקף", "was נמנע")
        tab.save()
        tab.page.reload()
        tab.sees_word("avoid", "עקף", "en-he r2")

        stranger = new_tab(server.url)
        stranger.page.goto(server.first_link)
        stranger.sees("This link has been used")
