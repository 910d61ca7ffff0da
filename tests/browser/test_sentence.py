"""The sentence page: words, tree and trace."""

from playwright.sync_api import expect

from tests.browser.pages import FATHER, FOOD


def left_of(locator):
    return locator.bounding_box()["x"]


def test_clicking_a_word_lights_its_rule_and_the_nodes_it_matched(signed_in):
    tab = signed_in("owner").go(text=FATHER)
    tab.word("father").click()
    expect(tab.page.locator(".cm-fired")).to_contain_text('"אב"')
    expect(tab.page.locator(".node.matched")).to_have_count(0)
    tab.word("avoids").click()
    expect(tab.page.locator(".cm-fired")).to_contain_text("person:")
    expect(tab.page.locator(".tree .form.lit")).to_have_text(["avoids", "her", "old", "father"])
    tab.page.reload()
    expect(tab.word("avoids")).to_have_attribute("aria-pressed", "true")


def test_the_trace_says_why_an_earlier_rule_failed_and_opens_its_function(signed_in):
    tab = signed_in("owner").go(text=FOOD)
    expect(tab.page.locator(".trace > .steps > .failed")).to_contain_text("“fatty food” is not ANIMATE")
    expect(tab.page.locator(".cm-failed").first).to_contain_text("OBJECT")
    tab.page.get_by_text("Inside OBJECT").click()
    tab.audit("trace")
    tab.button("OBJECT").first.click()
    expect(tab.editor).to_contain_text("Define OBJECT")


def test_one_click_on_a_missing_word_starts_its_entry(signed_in):
    tab = signed_in("reviewer").go(text=FOOD)
    tab.sees_word("food", "no entry")
    tab.word("food").click()
    expect(tab.editor).to_be_focused()
    tab.page.keyboard.type("אוכל")
    tab.sees_word("food", "אוכל", "was no entry")
    tab.audit("new-entry")
    tab.page.keyboard.press("ControlOrMeta+s")
    tab.sees_word("food", "אוכל", f"{tab.lexicon} r1")


def test_the_words_are_reached_by_keyboard(signed_in):
    tab = signed_in("owner").go(text=FATHER)
    tab.sees_word("avoids", "person")
    tab.field("Sample sentences").focus()
    for key in ("Tab", "ArrowRight", "ArrowRight", "ArrowRight", "Enter"):
        tab.page.keyboard.press(key)
    expect(tab.editor).to_contain_text("Start father NOUN")


def test_a_corrected_tree_is_tried_at_once_and_kept(signed_in):
    tab = signed_in("owner").go(text="Cats avoid the father.")
    tab.sees_word("avoid", "person")
    tab.press("Correct the tree")
    tab.field("Relation of word 4, father").select_option("obl")
    tab.sees_word("avoid", "other")
    tab.field("Lemma of word 4, father").fill("book")
    tab.sees_word("father", "סֵפֶר")
    # A word put under its own dependent changes places with it, so the rows stay a tree.
    tab.field("Head of word 4, father").select_option("3")
    expect(tab.field("Head of word 3, the")).to_have_value("2")
    tab.field("Part of speech of word 1, Cats").select_option("PROPN")
    tab.page.reload()
    expect(tab.field("Lemma of word 4, father")).to_have_value("book")
    tab.audit("correct-tree")
    tab.press("Keep as sample tree")
    tab.sees("always gets this tree")
    tab.page.reload()
    tab.sees("sample tree")
    tab.sees_word("avoid", "other")
    tab.sees_word("father", "סֵפֶר")


def test_a_hebrew_sentence_starts_on_the_right_in_the_tree_too(signed_in):
    tab = signed_in("owner").go(text="הילד קרא ספר")
    assert left_of(tab.word("הילד")) > left_of(tab.word("קרא")) > left_of(tab.word("ספר"))
    first, last = (tab.page.locator(".tree .form", has_text=form) for form in ("הילד", "ספר"))
    assert left_of(first) > left_of(last)
    tab.audit("hebrew")


def test_a_hebrew_target_does_not_reorder_what_stands_beside_it(signed_in):
    tab = signed_in("owner").go(key="book NOUN")
    tab.write('Start book NOUN\n  "book-2 (n)": Put (TARGET "ספר") (FRAME "על" "את");\n  @ Example: A book.\nFinish')
    example = tab.page.locator(".examples li")
    expect(example.locator(".rule")).to_have_text("book-2 (n)")
    assert left_of(example.locator(".rule")) < left_of(example.locator(".target"))
    lefts = [left_of(tab.editor.locator("bdi", has_text=word)) for word in ("ספר", "על", "את")]
    assert lefts == sorted(lefts)


def test_a_loop_and_a_sentence_over_the_limit_get_clear_answers(signed_in):
    tab = signed_in("owner").go(text=FATHER)
    tab.replace("person:", "again: Goto again;\n  person:")
    tab.sees("Look for a Goto loop")
    tab.sees_word("father", "אב")
    tab.audit("loop")
    long_sentence = "word " * 5_000
    tab.try_sentence(long_sentence)
    tab.sees("The sentence is too long")
    expect(tab.field("Sentence")).to_have_value(long_sentence.strip())
