"""The list of items, with import and export."""

from playwright.sync_api import expect

MARKUP = '<img src=x onerror=alert(1)> \\" <b>'


def test_the_list_is_paged_and_searched_without_vowel_points(signed_in):
    tab = signed_in("owner")
    tab.page.goto("/l/en-he/entries")
    keys = tab.page.locator("tbody .key")
    expect(keys).to_have_count(50)
    tab.audit("entries")
    first = keys.first.text_content()
    tab.follow("Next")
    tab.sees("51–100")
    expect(keys.first).not_to_have_text(first)

    tab.go("/entries")
    tab.field("Search headwords and targets").fill("ספר")
    expect(keys).to_have_text(["book NOUN"])
    tab.follow("book NOUN")
    expect(tab.editor).to_contain_text("Start book NOUN")
    tab.page.go_back()
    expect(tab.field("Search headwords and targets")).to_have_value("ספר")


def test_odd_headwords_and_targets_stay_text(signed_in):
    headwords = ["and/or", "*ber", "o'clock", "C++", "End", "100%&#?"]
    text = "\n".join(f'Start {headword} NOUN\n  Put (TARGET "{MARKUP}");\nFinish' for headword in headwords)
    tab = signed_in("reviewer").go("/entries")
    tab.follow("Import")
    tab.upload("odd.lex", text)
    expect(tab.page.locator(".listing").first).to_contain_text(MARKUP)
    tab.press("Import")
    tab.sees("6 added")
    tab.go("/entries")
    for headword in headwords:
        tab.follow(f"{headword} NOUN")
        expect(tab.editor).to_contain_text(f"Start {headword} NOUN")
        tab.page.go_back()
    expect(tab.page.locator("tbody .target").first).to_have_text(MARKUP.replace("\\", ""))
    tab.press("Export")
    tab.sees("Nothing is left out")
    with tab.page.expect_download() as download:
        tab.follow("Download")
    assert f'Start C++ NOUN\n  Put (TARGET "{MARKUP}");' in download.value.path().read_text("utf-8")


def test_a_file_with_an_error_is_refused_with_its_line(signed_in):
    tab = signed_in("owner").go("/import")
    tab.upload("bad.lex", 'Start a NOUN\n Put (TARGET "a");\nFinish\nStart b NOUN\n Putt;\nFinish')
    tab.sees("Line 5:")
    expect(tab.button("Import")).to_be_disabled()


def test_a_new_list_marker_is_written_and_an_entry_hidden_and_brought_back(signed_in):
    tab = signed_in("owner").go("/entries", kind="list")
    tab.follow("New list marker")
    tab.write("List KIN\n  father mother\nFinish")
    tab.press("Save")
    tab.sees("Saved “KIN”")
    tab.word("father").click()
    expect(tab.page.locator(".trace .tag", has_text="KIN")).to_be_visible()
    expect(tab.editor).to_contain_text("Start father")
    tab.press("Hide", "Hide")
    tab.sees_word("father", "no entry")
    tab.sees("hides this item")
    tab.press("Unhide", "Unhide")
    tab.sees_word("father", "אב")
