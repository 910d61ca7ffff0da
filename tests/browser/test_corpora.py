"""A treebank, through real workers."""

from playwright.sync_api import expect

ROWS = "1\tDogs\tdog\tNOUN\t_\t_\t2\tnsubj\t_\t_\n2\tavoid\tavoid\tVERB\t_\t_\t0\troot\t_\t_\n"


def load(tab, file):
    tab.page.get_by_label("CoNLL-U").set_input_files(file)
    tab.press("Load and run")


def test_a_real_treebank_runs_and_its_words_open_in_the_editor(signed_in, test_data):
    tab = signed_in("teammate")
    tab.page.goto("/l/en-he/corpora")
    tab.audit("corpora-empty")
    load(tab, test_data / "treebanks" / "en_pud.conllu")
    expect(tab.page.get_by_role("progressbar")).to_be_visible()
    tab.sees("Done: 473 sentences")
    tab.sees("1–50 of 473")
    tab.audit("run")
    tab.page.locator(".gloss:has(.target)").first.click()
    tab.sees("from the file")
    expect(tab.page.locator(".cm-fired").first).to_be_visible()
    tab.audit("corpus-sentence")
    tab.press("Next sentence")
    tab.sees("2 of 473")
    tab.follow("Corpora")
    tab.sees("of words have a target")
    tab.audit("corpora")


def test_a_missing_word_of_a_run_gets_an_entry_and_the_next_run_has_it(signed_in):
    tab = signed_in("owner").go("/corpora")
    load(tab, {"name": "dogs.conllu", "mimeType": "text/plain", "buffer": f"{ROWS}\n".encode() * 120})
    tab.sees("Done: 120 sentences")
    expect(tab.page.locator(".figures")).to_contain_text("50% of 240 words")
    tab.follow("dog NOUN 120")
    tab.replace('""', '"כלב"')
    tab.save()
    tab.page.go_back()
    tab.press("Run again")
    expect(tab.page.locator(".figures")).to_contain_text("100% of 240 words")
    tab.field("Compare with").select_option(index=1)
    tab.sees("This run had no entry for dog")


def test_a_damaged_file_is_refused_with_its_line(signed_in):
    tab = signed_in("reviewer").go("/corpora")
    load(tab, {"name": "bad.conllu", "mimeType": "text/plain", "buffer": (ROWS + ROWS).encode()})
    tab.sees("Line 3: The word id 1 is repeated")
    tab.page.reload()
    tab.sees("No corpus yet")
