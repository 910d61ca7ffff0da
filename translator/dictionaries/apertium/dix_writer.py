"""Writes entries as an Apertium bilingual dictionary, with the source language on the left."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from xml.sax.saxutils import escape

from translator.dictionaries.apertium.tags import tag_table
from translator.dictionaries.flat import flattened
from translator.items.kinds import Entry


def write(entries: Iterable[Entry], source: str, target: str, omitted: Counter[str]) -> Iterator[str]:
    """lt-proc lists the lightest translation first, so all but an entry's first target get a weight."""
    table = tag_table()
    classes = {each.category: tag for tag, each in reversed([*table.parts_of_speech.items()])}
    genders = {frozenset(gender.split()): tag for tag, gender in reversed([*table.genders.items()])}
    yield f'<?xml version="1.0" encoding="UTF-8"?>\n<!-- Left: {source}. Right: {target}. -->\n'
    yield "<dictionary>\n  <alphabet/>\n  <sdefs>\n"
    yield from (f'    <sdef n="{tag}"/>\n' for tag in sorted({*classes.values(), *genders.values()}))
    yield '  </sdefs>\n  <section id="main" type="standard">\n'
    for entry in entries:
        tags = [classes[entry.category]] if entry.category else []
        for place, each in enumerate(flattened(entry, omitted)):
            gender = genders.get(frozenset(each.gender.split())) if entry.category == "NOUN" else None
            omitted.update(["genders"] * bool(each.gender and not gender) + ["frames"] * bool(each.frame))
            weight = f' w="{place}"' if place else ""
            right = _half(each.text, [*tags, gender] if gender else tags)
            yield f"    <e{weight}><p><l>{_half(entry.headword, tags)}</l><r>{right}</r></p></e>\n"
    yield "  </section>\n</dictionary>\n"


def _half(text: str, tags: Sequence[str]) -> str:
    return "<b/>".join(map(escape, text.split())) + "".join(f'<s n="{tag}"/>' for tag in tags)
