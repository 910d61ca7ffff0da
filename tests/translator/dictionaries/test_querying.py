import re
from fnmatch import fnmatchcase

import pytest
from hypothesis import given
from hypothesis import strategies as st

from translator import limits
from translator.dictionaries.articles import Article, Collocation, Sense, Translation
from translator.dictionaries.querying import FIELDS, parse_query, search_text
from translator.errors import SourceError
from translator.resources import FIXTURES


def sense(text, gender="", **more):
    return Sense((Translation(text, gender),), **more)


def phrase(headword, source):
    return Article(headword, "VERB", (sense("x", collocations=(Collocation(source, "y"),)),))


ARTICLES = [
    Article(
        "consist",
        "VERB",
        (
            sense("aus etw. bestehen", pattern="to consist of sth."),
            sense("in etw. bestehen", pattern="to consist in sth.", labels=("dated",)),
        ),
    ),
    Article(
        "condition",
        "NOUN",
        (sense("Bedingung", "feminine", domains=("law",)), sense("Leiden", "neuter", domains=("medicine",))),
    ),
    Article("ice cream", "NOUN", (Sense((Translation("Gefrorenes", "neuter", ("dated",)),), indicators=("food",)),)),
    Article("café", None, (sense("Café", "neuter", collocations=(Collocation("Which café?", "Welches Café?"),)),)),
    Article("or", "CONJ", (sense("oder"),)),
    Article("locate", "VERB", (sense("liegen", pattern="to be located at"), sense("orten"))),
]


def found(text):
    query = parse_query(text)
    matches = [(article, query.matches(article)) for article in ARTICLES]
    assert all(each in search_text(article) for article, match in matches if match for each in query.fragments)
    return [each.translations[0].text for _, match in matches if match for each in match.senses]


@pytest.mark.parametrize(
    ("text", "translations"),
    [
        ('pos:verb collocation:"to be ~ed*"', ["liegen"]),
        ("POS: v Collocation:“to be ~d *”", ["liegen"]),
        ("collocation:'to ~ of *'", ["aus etw. bestehen"]),
        ("headword:con* domain:medicine", ["Leiden"]),
        ('translation:"*etw*" -label:dated', ["aus etw. bestehen"]),
        ("domain:law gender:neuter", []),
        ("domain:(law or medicine) and not gender:f", ["Leiden"]),
        ("ice cream or CAFE", ["Gefrorenes", "Café"]),
        ("ice", []),
        ("or", ["oder"]),
        ("headword:or", ["oder"]),
        ("pos:none", ["Café"]),
        ("caf? or pos:conjunction translation:x", ["Café"]),
        (r"collocation:*\?", ["Café"]),
        ("collocation-translation:welches*", ["Café"]),
        ("translation:~", ["Café"]),
        ("label:dated -(pos:verb or domain:*)", ["Gefrorenes"]),
        ("indicator:food", ["Gefrorenes"]),
        ("locate -collocation:*", ["orten"]),
    ],
)
def test_a_query_keeps_the_senses_of_which_all_of_it_holds(text, translations):
    assert found(text) == translations


def test_an_empty_query_matches_everything():
    assert [parse_query(" ").matches(each) for each in ARTICLES] == ARTICLES


@pytest.mark.parametrize(
    ("headword", "ending", "spelled"),
    [
        *(("stop", "ed", "stopped"), ("locate", "ed", "located"), ("call", "d", "called"), ("carry", "ed", "carried")),
        *(("take", "ed", "taken"), ("give up", "ed", "given up"), ("blog", "ed", "blogged"), ("die", "ing", "dying")),
        *(("child", "s", "children"), ("box", "s", "boxes"), ("simple", "ly", "simply"), ("vex", "ed", "~ed")),
    ],
)
def test_a_tilde_with_an_ending_matches_the_real_spelling(headword, ending, spelled):
    query = parse_query(f'collocation:"to be ~{ending}"')
    assert query.matches(phrase(headword, f"to be {spelled}"))
    assert not query.matches(phrase(headword, f"to be {headword}"))
    assert not query.matches(phrase("other", f"to be {spelled.replace('~', headword)}"))


def test_a_headword_may_have_its_ending_already():
    query = parse_query('collocation:"to be ~ed*"')
    words = ("located", "taken aback", "afraid", "in need")
    assert [each for each in words if query.matches(phrase(f"be {each}", f"to be {each} by sth."))] == [*words[:2]]


@pytest.mark.parametrize(
    ("text", "column", "message", "hint"),
    [
        ("pos:verb colocation:x", 10, "no field named", "collocation?"),
        ("pos:verbs", 5, "No article has", "verb?"),
        ('a translation:"aus etw', 15, "never closed", "End the pattern"),
        ("(a or b", 1, "never closed", "Add a )"),
        ("a)", 2, "closes nothing", "Delete"),
        ("a or", 5, "missing at the end", "quote"),
        ("domain: label:x", 1, "has no pattern", "domain:*"),
        ("label:-dated", 7, "minus", "-label:word"),
        ('label:""', 7, "empty", "-label:*"),
        ("(" * 100 + "a", limits.QUERY_DEPTH + 2, "nests at most", "brackets"),
        ("a" * 2000, limits.QUERY_CHARACTERS + 1, "at most", "Shorten"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_mistake_is_shown_with_its_column_and_a_hint(text, column, message, hint):
    with pytest.raises(SourceError, match=message) as raised:
        parse_query(text)
    assert raised.value.column == column
    assert hint in raised.value.hint


@given(pattern=st.text("ab*?", min_size=1, max_size=7), value=st.text("ab", min_size=1, max_size=7))
def test_wildcards_mean_what_they_do_in_a_shell(pattern, value):
    query, article = parse_query(pattern), Article(value, None, ())
    assert bool(query.matches(article)) == fnmatchcase(value, pattern)
    assert not query.matches(article) or all(each in search_text(article) for each in query.fragments)


def test_many_stars_do_not_backtrack():
    assert not parse_query("*a" * 100 + "*b?").matches(Article("a" * 199 + "b", None, ()))


PARTS = (*"()-*?~\\\"'“ \u0301é.", " or ", " not ", "con", "ed", "verb", *(f" {name}:" for name in FIELDS))


@given(st.lists(st.sampled_from(PARTS), max_size=8).map("".join))
def test_any_text_is_refused_with_a_place_or_narrows_without_losing_a_match(text):
    try:
        found(text)
    except SourceError as error:
        column = error.column
    else:
        column = 1
    assert 1 <= column <= len(text) + 1


def test_the_reference_lists_every_field_and_its_queries_parse():
    page = (FIXTURES.parent / "docs" / "dictionary-queries.md").read_text(encoding="utf-8")
    assert all(f"| `{name}` |" in page for name in FIELDS)
    queries = re.findall(r"^\| `(.+?)` \|", page.partition("## Fields")[0], re.MULTILINE)
    assert len([parse_query(each) for each in queries]) > 5
