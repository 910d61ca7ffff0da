"""SEF entries are items like any other."""

from tests.workbench.support import SENTENCE_ROWS
from workbench.lexicons.merging import merge

AVOID = """% Whom or what.
avoid < v(obj)
  < t(x.human ? meiden |
      @ Example: She avoids her old father.
      sa(sports) ? umspielen |
      vermeiden)."""
NO_OBJECT = "Define OBJECT (P)\n  none: If (CN has Son n) Then < Return (n); >;\nFinish"


def changes(person, draft):
    return [(each["old"]["target"], each["new"]["target"]) for each in person.preview({"draft": draft})]


def test_an_entry_is_checked_tried_saved_and_traced_as_written(reviewer):
    checked = reviewer.post("check/", {"text": AVOID})
    assert (checked["kind"], checked["key"], checked["problems"]) == ("entry", "avoid VERB", [])
    assert [each["rule"] for each in checked["examples"]] == ["meiden"]
    assert reviewer.words(body={"draft": AVOID})["avoids"]["target"] == "meiden"
    reviewer.add(AVOID)
    steps = reviewer.post("select/", {"text": "She avoids her old father."})["steps"]
    assert [step["source"] for step in steps if step["fired"]] == ["x.human ? meiden"]
    assert reviewer.item("avoid VERB")["text"] == AVOID


def test_a_file_is_told_by_its_content_and_comes_back_from_an_export(reviewer):
    report = reviewer.upload(AVOID, "father < n < t(Vater ; m) < v(obj) < t(zeugen).", "old < adj < t(humna ? a | b).")
    assert (report["added"], report["warnings"]) == (3, ["Line 10: No word has the feature HUMNA."])
    assert reviewer.words()["father"]["target"] == "Vater"
    again = reviewer.upload(reviewer.export())
    assert (again["added"], again["changed"]) == (0, 0)


def test_a_warning_counts_the_comment_lines_above_its_entry(reviewer):
    report = reviewer.upload("% One.\n% Two.\nold < adj\n < t(humna ? a | b).")
    assert report["warnings"] == ["Line 4: No word has the feature HUMNA."]


def test_previews_reach_an_entry_through_what_it_calls_without_naming(reviewer):
    reviewer.upload(AVOID)
    reviewer.corpus(SENTENCE_ROWS)
    assert changes(reviewer, NO_OBJECT) == [("meiden", "vermeiden")]
    reviewer.upload(NO_OBJECT)
    assert changes(reviewer, "List SUBJECT-AREA sports Finish") == [("vermeiden", "umspielen")]


def test_changes_to_different_selectors_merge():
    mine, theirs = AVOID.replace("umspielen", "umgehen"), AVOID.replace("vermeiden", "scheuen")
    assert merge(AVOID, mine, theirs) == (mine.replace("vermeiden", "scheuen"), 0)
