"""Seeing what an edit would change, and what it did: previews, examples, runs and searches."""

from playwright.sync_api import expect

from tests.browser.pages import FATHER, FOOD

SENTENCES = "Cats avoid water.\nThe father avoids the book.\nThe children avoid the father.\nRon avoids sweet food.\n"
FOOD_RULE = 'food: If (Call OBJECT (FOOD)) Then < Put (TARGET "התרחק"); End; >;\n  other:'


def run_corpus(tab):
    tab.go("/corpora").page.get_by_label("CoNLL-U").set_input_files(
        {"name": f"{tab.lexicon}.txt", "mimeType": "text/plain", "buffer": SENTENCES.encode()}
    )
    tab.press("Load and run")
    tab.sees("Done: 4 sentences")


def test_an_edit_is_previewed_saved_rerun_accepted_and_compared(signed_in):
    tab = signed_in("admin")
    run_corpus(tab)
    first_run = tab.page.url
    tab.go(text=FATHER).replace("other:", FOOD_RULE)
    preview = tab.page.locator(".impact")
    expect(preview).to_contain_text("1 example would break")
    expect(preview.locator(".changed-examples")).to_contain_text(FOOD)
    expect(preview.locator(".change-group h3").first).to_contain_text("התרחק")
    tab.audit("preview")
    preview.get_by_role("link", name="sweet food").click()
    tab.sees_word("avoids", "התרחק", "was נמנע")

    tab.save(message="Keep away from food")
    tab.sees("reran 2 examples: 1 newly broken, 1 pass")
    tab.follow("See them")
    broken = tab.page.locator(".example").first
    expect(broken).to_contain_text("newly broken")
    expect(broken.locator(".wrong")).to_contain_text("should be נמנע")
    tab.audit("verdicts")
    tab.press("Accept")
    expect(broken.locator(".tag")).to_contain_text("fail")

    tab.follow("Examples")
    expect(tab.page.locator(".figures")).to_contain_text("1 of 2 pass")
    tab.press("Run earlier versions")
    expect(tab.page.locator(".chart circle")).to_have_count(2)
    tab.audit("examples")

    tab.page.goto(first_run)
    tab.press("Run again")
    tab.page.wait_for_url(lambda url: url != first_run)
    tab.sees("Done: 4 sentences")
    tab.field("Compare with").select_option(first_run.rpartition("/")[2])
    expect(tab.page.locator(".why .trace")).to_have_count(2)
    expect(tab.page.locator(".why")).to_contain_text("Keep away from food")
    tab.audit("compare-runs")


def test_a_function_edit_and_a_proposal_show_the_preview(signed_in):
    owner, reviewer = signed_in("owner"), signed_in("reviewer")
    owner.go(text=FATHER, kind="function", key="OBJECT")
    expect(owner.editor).to_contain_text("Define OBJECT")
    owner.write("Define OBJECT (P)\n  Return (False);\nFinish")
    owner.sees("1 example would break")
    owner.word("avoids").click()
    owner.sees_word("avoids", "נמנע", "was התחמק")
    owner.save()
    owner.press("Propose", "Propose")
    owner.sees("submitted it")
    reviewer.page.goto(owner.page.url)
    expect(reviewer.page.locator(".impact")).to_contain_text("1 example would break")
    expect(reviewer.page.locator(".impact")).to_contain_text(FATHER)


def test_a_sentence_becomes_a_test_in_one_click_and_suites_go_in_and_out(signed_in):
    tab = signed_in("reviewer").go(text="Dogs avoid the father.")
    tab.press("Keep as test")
    tab.sees("for everyone")
    tab.follow("Edit the test")
    expect(tab.editor).to_contain_text('Expect "avoid" is "התחמק"')
    tab.audit("test-item")

    tab.follow("Examples")
    expect(tab.page.locator(".figures")).to_contain_text("3 of 3 pass")
    kept = tab.page.locator(".example", has_text="Dogs")
    expect(kept.locator(".about a")).to_have_text("Suite default")
    expect(kept.locator(".gloss .form")).to_have_text(["Dogs", "avoid", "the", "father", "."])
    expect(kept.locator(".gloss.right .rule")).to_have_text(["person", "default"])

    tab.follow("Import a suite")
    tab.upload("reading.csv", "sentence;word;target\nRon reads a book.;book;מחברת\n")
    tab.press("Import")
    tab.sees("1 added")
    tab.follow("Run the examples")
    expect(tab.page.locator(".figures")).to_contain_text("3 of 4 pass")
    with tab.page.expect_download() as download:
        tab.follow("Export table")
    assert "Ron reads a book." in download.value.path().read_text("utf-8-sig")

    tab.go(text="Ron reads a book.", kind="entry", key="book NOUN").replace("Finish", "@ A remark.\nFinish")
    tab.sees("1 example would fail just as now")
    tab.replace("סֵפֶר", "מחברת")
    expect(tab.page.locator(".changed-examples li")).to_contain_text(["would be fixed"])
    tab.sees("in suite reading")
    expect(tab.page.locator(".check-line")).to_have_text("book gets מחברת by default instead of סֵפֶר")


def test_coverage_concordance_and_search_of_a_shared_corpus(signed_in):
    tab = signed_in("admin")
    run_corpus(tab)
    tab.follow("Coverage")
    expect(tab.page.locator("tbody tr").first).to_contain_text("person 1")
    tab.audit("coverage")
    tab.follow("Entries without examples")
    expect(tab.page.locator("tbody .key")).to_have_text(["father NOUN", "book NOUN"])
    corpus = tab.go("/corpora").page.locator(".panel", has_text=f"{tab.lexicon}.txt")
    corpus.get_by_role("button", name="Share with everyone").click()
    expect(corpus.get_by_role("button", name="Make private")).to_be_visible()

    other = signed_in("owner").go(text=FATHER)
    other.follow("Concordance")
    other.field("Corpus").select_option(label=f"{tab.lexicon}.txt")
    other.sees("Looked through 4 sentences")
    expect(other.page.locator(".panel h2 .rule")).to_have_text(["other", "person"])
    other.audit("concordance")

    other.go("/corpora/search").field("Corpus").select_option(label=f"{tab.lexicon}.txt")
    other.write("CN ((CAT VERB)) has OBJECT o ((HUMAN +)")
    other.press("Search")
    other.sees("Line 1")
    other.write("CN ((CAT VERB)) has OBJECT o ((HUMAN +))")
    other.press("Search")
    expect(other.page.locator(".found .hit")).to_have_text(["avoid"])
    other.sees("Found 1 sentence.")
    expect(other.page.locator(".node.matched .name")).to_have_text(["o"])
    other.audit("search")
    corpus.get_by_role("button", name="Make private").click()
    expect(corpus.get_by_role("button", name="Share with everyone")).to_be_visible()
