import os
import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from translator.resources import FIXTURES
from translator.semantics.build_census import name_table
from translator.semantics.build_nyms import nym_tables
from translator.semantics.build_verb_frames import frame_table
from translator.semantics.build_word_classes import word_classes_table
from translator.semantics.build_wordnet import noun_table
from translator.semantics.inventory import descriptions, features, implied_by
from translator.semantics.table import Table, table_text
from translator.semantics.verb_frames import FRAMES_FILE
from translator.semantics.vocabulary import vocabulary_of
from translator.semantics.word_classes import CLASSES_FILE

WORDNET = Path("/usr/share/wordnet")
KEYS = st.text("abAB é-", min_size=1, max_size=4).filter(lambda key: key[0] != " ")


def test_implication_is_transitive_and_leaves_out_the_feature_itself():
    assert implied_by("HUMAN") == {"ANIMATE", "CONCRETE"}
    assert implied_by("PLANT") == {"CONCRETE"}
    assert implied_by("NO-SUCH-FEATURE") == frozenset()


def test_fixtures_name_only_declared_features():
    names = vocabulary_of("en").names
    used = set(re.findall(r"\((\w+) [+-]\)", (FIXTURES / "lexicons/en/features.lex").read_text(encoding="utf-8")))
    used.update(*(feature.implies | feature.unless for feature in features().values()))
    for words in (names.things, names.first_words, names.last_words, names.suffixes, names.entities):
        used.update(*words.values())
    assert used <= descriptions().keys()


@given(rows=st.dictionaries(KEYS, st.frozensets(st.sampled_from("XYZ"))), other=KEYS)
def test_a_table_finds_exactly_its_keys(tmp_path_factory, rows, other):
    path = tmp_path_factory.getbasetemp() / "table.tsv"
    path.write_bytes(table_text("A heading", rows).encode())
    table = Table(path)
    assert all(table.get(key) == rows.get(key) for key in (*rows, other, "# A heading"))


def test_the_wordnet_tables_equal_a_rebuild():
    if not (WORDNET / "data.noun").is_file():
        refuse = pytest.fail if os.environ.get("CI") else pytest.skip
        refuse(f"No WordNet in {WORDNET}; install wordnet-base.")
    tables = {"wordnet-nouns.tsv": noun_table(WORDNET), FRAMES_FILE: frame_table(WORDNET), **nym_tables(WORDNET)}
    tables[CLASSES_FILE] = word_classes_table(WORDNET)
    stale = [name for name, text in tables.items() if (FIXTURES / "languages/en" / name).read_bytes() != text.encode()]
    assert stale == []


def test_census_names_are_labelled_by_how_many_bear_them(tmp_path):
    (tmp_path / "dist.female.first").write_text("MARY 2.629 2.629 1\nRINA 0.002 88.0 2\n")
    (tmp_path / "dist.male.first").write_text("")
    (tmp_path / "dist.all.last").write_text("SMITH 1.006 1.006 1\nAALDERINK 0.000 90.4 2\n")
    assert name_table(tmp_path).splitlines()[1:] == [
        "mary\tcommon-given given",
        "rina\tgiven",
        "smith\tcommon-surname surname",
    ]
