"""What `translate` writes for a sentence, for programs and for people."""

from collections.abc import Iterator, Sequence

from translator.translation.results import Failure, Phrase, PlacedSign, Result, Side, Translation, UsedLink
from workbench.translations.passing import passes_as

_LABEL_WIDTH = 8


def as_json(result: Result, explain: bool) -> dict[str, object]:
    def explained(outcome: Translation | Failure) -> dict[str, object]:
        return {"steps": dict(_steps(outcome))} if explain else {}

    def failed(failure: Failure | None) -> dict[str, object] | None:
        if failure is None:
            return None
        cause = {"step": failure.stage, "message": failure.message, "hint": failure.hint, "words": failure.words}
        return cause | explained(failure)

    translations = [
        {"text": each.text, "complete": each.complete, "links": list(map(_link_json, each.cover))} | explained(each)
        for each in result.translations
    ]
    return {
        "text": result.text,
        "translations": translations,
        "failure": failed(result.failure),
        "doubt": failed(result.doubt),
        "discarded": [each._asdict() for each in result.discarded],
    }


def _link_json(used: UsedLink) -> dict[str, object]:
    link, chosen = used.link, used.selection
    return {
        "source": link.source,
        "target": link.target,
        "rules": link.rules,
        "layer": link.stored.layer or None,
        "link": link.stored.key if link.stored.layer and link.stored.kind == "link" else None,
        "entry": chosen.entry.key if chosen else None,
        "rule": chosen.rule if chosen else None,
        "passes_as": passes_as(used),
    }


def lines(result: Result, explain: bool) -> Iterator[str]:
    yield f"# {result.text}"
    for each in result.translations:
        yield each.text if each.complete else f"{each.text}  (joined from pieces)"
        yield from _explanation(each) if explain else ()
    if explain and (doubt := result.doubt):
        yield f"  The grammar alone gave no translation ({doubt.stage}): {doubt.message}"
    if failure := result.failure:
        yield f"! No translation ({failure.stage}): {failure.message}"
        yield from [f"  Hint: {failure.hint}"] if failure.hint else ()
        yield from _explanation(failure) if explain else ()
    # Where every reading was discarded, the reasons are the cause of the failure.
    for reading, reason in result.discarded if explain or failure else ():
        yield f"  Discarded {reading}: {reason}"


def _explanation(outcome: Translation | Failure) -> Iterator[str]:
    for name, rows in _steps(outcome):
        yield from (f"  {'' if index else name:<{_LABEL_WIDTH}}{row}" for index, row in enumerate(rows))


def _steps(outcome: Translation | Failure) -> Iterator[tuple[str, list[str]]]:
    source, target = outcome.source, outcome.target
    if source and source.tree:
        yield "parse", [_bracketed(source.tree, source.words)]
    if source:
        yield "signs", _signs(source)
    if outcome.cover:
        yield "links", list(map(_link_line, outcome.cover))
    if target:
        yield "bag", _signs(target)
    if target and target.tree:
        yield "tree", [_bracketed(target.tree, target.words)]


def _signs(side: Side) -> list[str]:
    known = (f"{constant}: {', '.join(each.values())}" for constant, each in sorted(side.properties.items()) if each)
    return [" ".join(map(_sign, side.signs)), "; ".join([side.force, *known])]


def _sign(placed: PlacedSign) -> str:
    rules = "".join(f"+{rule}" for rule in placed.rules)
    return f"{placed.text}{rules}({','.join(map(str, placed.constants))})"


def _link_line(used: UsedLink) -> str:
    link, chosen = used.link, used.selection
    origins = [f"{' + '.join(link.rules)} on {link.stored.key}"] if link.rules else []
    if chosen:
        origins.append(f"{chosen.entry.key}: {chosen.rule}" if chosen.rule else chosen.entry.key)
    origins.append(link.stored.layer or ("unknown, kept as it is" if passes_as(used) == "unknown" else "kept as it is"))
    return f"{link.source} / {link.target}  ({'; '.join(origins)})"


def _bracketed(phrase: Phrase, words: Sequence[str]) -> str:
    inside = [_bracketed(each, words) for each in phrase.daughters] if phrase.word is None else [words[phrase.word]]
    return f"({' '.join([phrase.label, *inside])})"
