"""The examples of docs/signs.md and docs/links.md work as written."""

import re

import pytest

from tests.conftest import ROOT
from tests.translator.transfer.support import bilexicon, items, pairs
from translator.transfer.checking import problems

PAGES = "\n".join((ROOT / "docs" / name).read_text("utf-8") for name in ("signs.md", "links.md"))
LISTINGS = re.findall(r"```lex\n(.*?)```", PAGES, re.DOTALL)


@pytest.mark.parametrize("listing", LISTINGS, ids=lambda listing: listing.partition("\n")[0])
def test_a_listing_has_no_problem(listing):
    lexicon = bilexicon(listing)
    assert [str(error) for item in items(listing) for _, error in problems(lexicon, item)] == []


def test_the_listings_derive_what_the_pages_say():
    text = "\n".join(LISTINGS) + "Link deer / ciervo Finish\nLink chick / pollo+diminutive Finish"
    assert ("peach tree / melocotonero", "fruit-tree") in pairs("peach", text)
    assert ("swim through / atravesar nadando", "through") in pairs("swim", text)
    assert pairs("venison", text) == [("venison / ciervo", "animal-meat")]
    assert ("chick / pollito",) in pairs("chick", text)
