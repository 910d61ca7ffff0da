"""Loads the lexicons that ship in fixtures/, and keeps those of their items up to date that nobody has edited."""

import tomllib
from pathlib import Path

from translator.items.source import read_folder
from translator.resources import FIXTURES
from workbench.lexicons import catalogue
from workbench.lexicons.models import STILL_CURRENT, Layer, Origin, text_of
from workbench.lexicons.store import Edit, current_revisions, writing

_FOLDER = FIXTURES / "lexicons"
_LIST = FIXTURES / "starters.toml"


def shipped_files() -> list[Path]:
    return [_LIST, *sorted(_FOLDER.glob("*/*.lex"))]


def sample_sentences(lexicon: Layer) -> list[str]:
    """The pair's own samples, else those of the first pair with its source language."""
    folder = FIXTURES / "samples"
    paths = [*folder.glob(f"{lexicon.source}-{lexicon.target}.txt"), *sorted(folder.glob(f"{lexicon.source}-*.txt"))]
    return [line for line in paths[0].read_text("utf-8").splitlines() if line.strip()] if paths else []


def load_starters() -> None:
    pairs = tomllib.loads(_LIST.read_text("utf-8"))
    codes = dict.fromkeys(code for pair in pairs.values() for code in (pair["source"], pair["target"]))
    # From the bottom up, because each version of a layer records the versions beneath it.
    _load(catalogue.library())
    for code in codes:
        _load(catalogue.language_layer(code))
    for name, pair in pairs.items():
        lexicon = catalogue.lookup_lexicon(name) or catalogue.create_pair(name, **pair, author=None)
        if (lexicon.source, lexicon.target) == (pair["source"], pair["target"]) and not lexicon.is_archived:
            _load(lexicon)


def _load(layer: Layer) -> None:
    shipped = {edit.name: edit for edit in map(Edit.of_item, read_folder(_FOLDER / layer.name))}
    with writing(layer) as writer:
        # What a dictionary gave, or an undo took away, is nobody's work.
        latest = current_revisions(layer, list(shipped))
        own = {name for name, each in latest.items() if each.origin not in (Origin.DERIVED, Origin.UNDO)}
        from_starter = layer.revisions.filter(until=STILL_CURRENT, origin=Origin.STARTER)
        unedited = {revision.name: revision for revision in from_starter}
        edits = [
            edit
            for name, edit in shipped.items()
            if name not in own or (name in unedited and text_of(unedited[name]) != edit.text)
        ]
        edits += [Edit.removing(each) for name, each in unedited.items() if name not in shipped and each.is_present]
        if edits:
            writer.commit(edits, None, "Update the starter items" if unedited else "Starter items", Origin.STARTER)
