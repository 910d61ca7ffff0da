"""CRITTER's notation for links."""

import random

import pytest

from tests.translator.transfer.support import bilexicon, fault, items, pairs
from translator.dictionaries.lookalikes import is_other_notation
from translator.errors import SourceError
from translator.items.notation import parse_item
from translator.items.source import StoredItem
from translator.signs.structures import subsumes
from translator.transfer.checking import expand
from translator.transfer.core import shared_types

EAT = "eat <-> manger."
MISS = "miss( 1: X, 2: Y ) <-> manquer( 1: Y', 2: X' )."
WALK = "walk( inv-1: across( 2: X ) ) <-> traverser( 2: X', inv-1: $manner (2: apied) )."
SIGNS = """
Sign tverb (en) : tverb-sign.
Sign dverb (en) : dverb-sign.
Sign noun (en) : count-noun.
Sign prep (en) : preposition.
Sign tverbo (es) : tverb-sign.
Sign iverbo (es) : iverb-sign.
"""


@pytest.fixture(scope="module")
def lexicon():
    return bilexicon(SIGNS)


def expanded(lexicon, text):
    item = parse_item(text)
    return expand(lexicon, item, StoredItem(item.kind, item.key, text, ""))


def outline(link):
    """Variables are numbered as they come, since their names mean nothing."""
    numbers = {}
    return [
        [(each.sign.name, each.is_head, [numbers.setdefault(x, len(numbers)) for x in each.variables]) for each in side]
        for side in link.sides
    ]


@pytest.mark.parametrize(
    ("entry", "usual"),
    [
        (EAT, "eat / manger"),
        (MISS, "miss(e,x,y) / manquer(e,y,x)"),
        (WALK, "walk(e,s) across(e,x) / traverser(e,s,x) $manner(e,m) apied(m)"),
        ("zorp(1:X,2:Y)↔blick(1:Y’,2:X’).", "zorp(e,x,y) / blick(e,y,x)"),
        ("dverb( 2: X, 3: Y ) <-> blick( 2: Y', 3: X' ).", "dverb(e,s,x,y) / blick(e,s,y,x)"),
        ("zorp( inv-1: up ) <-> tverbo.", "zorp(e,s,o) up(e) / tverbo(e,s,o)"),
        ("tverb( 2: bucket( inv-1: big ) ) <-> iverbo.", "tverb(e,s,o) bucket(o) big(o) / iverbo(e,s)"),
        ("prep( 2: X ) <-> blick( 2: X' ).", "prep(a,x) / blick(a,x)"),
        ("noun <-> cosa( inv-1: de( 2: hierro ) ).", "noun(x) / cosa(x) de(x,y) hierro(y)"),
        ("table( inv-1: small ) <-> mesita.", "table(x) small(x) / mesita(x)"),
        (
            'zorp[manner-motion] <-> iverbo( inv-1: "a nado"[adverb] ).',
            'zorp[manner-motion](e,s) / iverbo(e,s) "a nado"[adverb](e)',
        ),
        (
            "tverb( 2: X ) <-> hacer[vxcomp-sign]( 2: volar( 1: X' ) ).",
            "tverb(e,s,x) / hacer[vxcomp-sign](e,s,f) volar[iverb-sign](f,x)",
        ),
        (
            'tverb( 2: "John" ) <-> iverbo( inv-1: nadar[iverb-sign]+gerund ).',
            "tverb(e,s,x) John(x) / iverbo(e,s) nadar[iverb-sign]+gerund(f,e)",
        ),
    ],
)
@pytest.mark.parametrize("heading", ["", "Link "])
def test_an_entry_is_the_link_of_the_usual_notation(lexicon, heading, entry, usual):
    ours, theirs = expanded(lexicon, heading + entry), expanded(lexicon, f"Link {usual} Finish")
    assert ours.stored.key == theirs.stored.key
    assert outline(ours) == outline(theirs)
    assert subsumes(ours.structure, theirs.structure, shared_types().hierarchy)
    assert subsumes(theirs.structure, ours.structure, shared_types().hierarchy)


def test_variables_keep_their_names(lexicon):
    link = expanded(lexicon, MISS)
    assert (link.head(0).variables, link.head(1).variables) == (("e", "x", "y"), ("e", "y", "x"))


def test_a_file_mixes_them_with_other_items_whatever_their_first_word():
    lines = [EAT, "finish ( 1: X ) <-> finir( 1: X' ).", "start <-> commencer.", "link( 1: X )\n  <-> lier( 1: X' )."]
    text = "\n".join([*lines, "% Prolog's comment", "Link a / b Finish", "x < n < t(y).", f"{MISS[:-1]} Sense lack."])
    keys = ["eat / manger", "finish / finir", "start / commencer", "link / lier", "a / b", "x NOUN"]
    assert [item.key for item in items(text)] == [*keys, "miss / manquer [lack]"]


@pytest.mark.parametrize("headword", ["<->", "(1:2)"])
def test_an_entry_for_a_word_like_the_notation_is_still_an_entry(headword):
    assert parse_item(f'Start {headword} NOUN\n  1: Put (TARGET "x");\nFinish').key == f"{headword} NOUN"


@pytest.mark.parametrize("entry", [EAT, MISS, WALK, f"Link {MISS}", f"Link {EAT}"])
def test_an_import_tells_them_from_a_table(entry):
    assert is_other_notation([entry, entry])


def test_a_word_list_with_arrows_is_still_a_table():
    assert not is_other_notation(["eat <-> manger", "dog <-> chien"])


def test_link_rules_apply():
    entry = "zorp[manner-motion]( 1: X ) <-> blicar( 1: X' )."
    assert ("zorp across / cruzar blicando", "across") in pairs("zorp", entry)


@pytest.mark.parametrize(
    ("text", "message", "column"),
    [
        ("a( 1: X, 2: Y ) <-> b( 1: X' ).", "“Y” stands on one side only", 13),
        ("a( 1: X ) <-> b( 1: X', 2: John ).", "“John” stands on one side only", 28),
        ("a( 1: X, 1: Y ) <-> b( 1: X', 2: Y' ).", "Argument 1 of “a” is given twice", 10),
        ("a( inv-1: p( 1: X ) ) <-> b( 1: X' ).", "Argument 1 of “p” is given twice", 14),
        ("a( inv-1: X ) <-> b( 1: X' ).", "a word, not a variable", 11),
        ("a( inv-l: p ) <-> b.", "the number of an argument", 4),
        ("a( 0: X ) <-> b.", "the number of an argument", 4),
        ("a( 1: x ) <-> b( 1: x' ).", "begins with a capital", 21),
        ("a( 1: X 2: Y ) <-> b.", "after the arguments", 9),
        ("a( 1: X ) b( 1: X' ).", "between the two languages", 11),
        ("a <-> b", "the text ends here", 7),
        ("a" + "( 2: a" * 5_000, "at most 12 signs", 73),
    ],
    ids=lambda value: str(value)[:30],
)
def test_syntax_errors(text, message, column):
    with pytest.raises(SourceError, match=message) as caught:
        parse_item(text)
    assert caught.value.column == column


def test_an_argument_that_the_sign_lacks():
    error = fault("zorp( 2: X ) <-> iverbo( 2: X' ).", SIGNS)
    assert (error.message, error.column) == ("“iverbo” has no argument 2: its sign has 1 argument.", 26)
    assert "no sign has so many" in fault("zorp( 4: X ) <-> blick( 1: X' ).").message


def test_any_text_gives_a_link_or_an_error(lexicon):
    chance = random.Random(7)
    words = ["tverb", "noun", "prep", "iverbo", "zorp", "walk", '"a b"', "a[human]", "a[verb-sign]", "a+plural", "a_2"]
    noise = [*"():,.[]+'\"@\n^/", "<->", "inv-", "1", "X", "Finish", "tr(", ""]

    def term(depth):
        labels = chance.sample(["1", "2", "3", "inv-1", "inv-2"], chance.randrange(3) if depth else 0)
        fillers = ("X" if label.isdigit() and chance.random() < 0.4 else term(depth - 1) for label in labels)
        return chance.choice(words) + f"({', '.join(map('{}: {}'.format, labels, fillers))})" * bool(labels)

    links = 0
    for _ in range(1_000):
        text = f"{chance.choice(['', 'Link '])}{term(2)} <-> {term(2)}."
        for _ in range(chance.choice([0, 0, 1, 3])):
            at = chance.randrange(len(text))
            text = text[:at] + chance.choice(noise) + text[at + chance.randrange(2) :]
        try:
            links += bool(expanded(lexicon, text).sides)
        except SourceError:
            continue
    assert links > 20
