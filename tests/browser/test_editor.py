"""The editor, and that it never loses what was typed."""

from playwright.sync_api import expect

from tests.browser.pages import FATHER, FOOD, PASSWORD


def test_errors_show_as_you_type_and_keep_the_text_from_being_saved(signed_in):
    tab = signed_in("owner").go(text=FATHER)
    tab.replace("End; >;", "End;")
    expect(tab.page.locator(".problems")).to_contain_text("Error, line 4")
    expect(tab.page.locator(".cm-lintRange-error").first).to_be_visible()
    expect(tab.button("Save")).to_be_disabled()
    tab.audit("editor-error")
    tab.press("Discard")
    tab.replace("ANIMATE", "ANIMTE")
    tab.sees("Did you mean ANIMATE?")
    expect(tab.button("Save")).to_be_enabled()


def test_functions_attributes_and_values_are_completed(signed_in):
    tab = signed_in("owner").go(text=FATHER, key="father NOUN")
    options = tab.page.get_by_role("option", selected=True).locator(".cm-completionLabel")
    for typed, offered in (("If (Call SUBJ", "SUBJECT"), ("If (CN has Son ((HUM", "HUMAN"), ("If (CN ((CAT AJ", "AJP")):
        tab.write("Start father NOUN\n  first: ")
        tab.page.keyboard.type(typed, delay=20)
        expect(options).to_have_text(offered)


def test_a_draft_is_tried_on_other_sentences_and_survives_a_reload(signed_in):
    tab = signed_in("owner").go(text=FATHER)
    tab.replace("נמנע", "עקף")
    tab.press(FOOD)
    tab.sees_word("avoids", "עקף", "was נמנע")
    tab.page.reload()
    tab.sees_word("avoids", "עקף")
    tab.word("food").click()
    expect(tab.editor).to_contain_text("Start food NOUN")
    tab.press("avoid VERB")
    expect(tab.editor).to_contain_text("עקף")


def test_a_draft_survives_an_expired_sign_in(signed_in):
    tab = signed_in("owner").go(text=FATHER)
    tab.replace("התחמק", "ברח")
    tab.sees_word("avoids", "ברח")
    tab.page.context.clear_cookies()
    tab.page.get_by_role("button", name="Save", exact=True).dispatch_event("click")
    tab.sees("Your sign-in has expired")
    tab.audit("expired")
    tab.field("Password").fill(PASSWORD)
    tab.press("Sign in")
    expect(tab.page.get_by_role("dialog")).to_have_count(0)
    tab.save()
    tab.sees_word("avoids", "ברח", "owner/personal r1")


def test_a_draft_survives_a_lost_connection(signed_in):
    tab = signed_in("owner").go(text=FATHER)
    tab.sees_word("avoids", "person")
    expect(tab.editor).to_be_visible()
    tab.page.context.set_offline(True)
    tab.replace("התחמק", "ברח")
    tab.press("Save")
    tab.sees("The server cannot be reached")
    tab.page.context.set_offline(False)
    tab.save()
    tab.sees_word("avoids", "ברח", "owner/personal r1")


def test_the_second_of_two_tabs_sees_both_texts_and_loses_nothing(signed_in):
    first = signed_in("reviewer").go(text=FATHER)
    second = first.another().go(text=FATHER)
    second.replace("נמנע", "עקף")
    first.replace("התחמק", "ברח")
    first.save()
    second.press("Save")
    both = second.page.locator(".stale")
    expect(both).to_contain_text("ברח")
    expect(both).to_contain_text("עקף")
    second.audit("stale-save")
    second.page.reload()
    second.press("Merge both")
    expect(second.editor).to_contain_text("ברח")
    second.save()
    first.page.reload()
    first.sees_word("avoids", "ברח", "r3")
    expect(first.editor).to_contain_text("עקף")


def test_a_changed_headword_renames_or_copies(signed_in):
    tab = signed_in("reviewer").go(key="father NOUN")
    tab.replace("Start father", "Start dad")
    tab.press("Save as new")
    tab.sees("Saved “dad NOUN”")
    tab.replace("Start dad", "Start daddy")
    tab.press("Rename")
    tab.sees("Saved “daddy NOUN”")
    tab.go("/entries")
    expect(tab.page.locator("tbody .key")).to_have_text(["avoid VERB", "book NOUN", "daddy NOUN", "father NOUN"])


def test_a_rule_is_written_by_keyboard_with_the_snippet_and_completion(signed_in):
    tab = signed_in("reviewer").go(text=FATHER, key="father NOUN")
    expect(tab.editor).to_contain_text("Start father")
    tab.editor.focus()
    keyboard = tab.page.keyboard
    for key in ("ControlOrMeta+Home", "End", "Enter"):
        keyboard.press(key)
    for typed, offered in (("old: If", "If"), ("Call PRENO", "PRENOMINAL")):
        keyboard.type(typed)
        expect(tab.page.locator(".cm-completionLabel").first).to_have_text(offered)
        # The editor ignores Tab for a moment after the list opens, so that fast typing is not hijacked.
        tab.page.wait_for_timeout(300)
        keyboard.press("Tab")
    keyboard.press("Tab")
    keyboard.type("סב")
    assert '\n  old: If (Call PRENOMINAL) Then < Put (TARGET "סב"); End; >;\n' in tab.text()


def test_a_new_entry_keeps_its_cursor_message_and_layer_while_other_words_are_looked_at(signed_in):
    tab = signed_in("reviewer").go(text=FOOD)
    tab.word("food").click()
    expect(tab.button("Save")).to_be_disabled()
    tab.page.keyboard.type("מז")
    tab.field("Message for the history").fill("A new noun")
    tab.field("Save to").select_option("reviewer/personal")
    tab.sees_word("food", "מז")
    tab.word("avoids").click()
    expect(tab.editor).to_contain_text("Start avoid")
    tab.sees_word("food", "מז")
    tab.page.reload()
    tab.word("food").click()
    expect(tab.editor).to_be_focused()
    tab.page.keyboard.type("ון")
    expect(tab.field("Message for the history")).to_have_value("A new noun")
    tab.field("Message for the history").press("ControlOrMeta+s")
    tab.sees_word("food", "מזון", "reviewer/personal r1")


def test_the_cursor_reaches_both_ends_of_a_hebrew_target(signed_in):
    tab = signed_in("owner").go(text=FATHER, key="father NOUN")
    expect(tab.editor).to_contain_text("Start father")
    tab.editor.focus()
    for key in ("ControlOrMeta+Home", "ArrowDown", "End"):
        tab.page.keyboard.press(key)
    before_cursor = """() => { const { anchorNode, anchorOffset } = getSelection();
        return anchorNode.textContent.includes("אב") ? anchorNode.textContent.slice(0, anchorOffset) : null }"""
    stops = set()
    for _ in range(8):
        tab.page.keyboard.press("ArrowLeft")
        stops.add(tab.page.evaluate(before_cursor))
    assert stops >= {'"', '"א', '"אב'}
