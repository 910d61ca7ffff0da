"""From an article to an entry: readable rules, with what they cannot say noted for review."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, count

from translator import limits
from translator.dictionaries import frames
from translator.dictionaries.articles import Article
from translator.dictionaries.cues import TRANSITIVE, transitive_with
from translator.dictionaries.deciding import Rule, decide
from translator.dictionaries.derived import DerivedEntry
from translator.dictionaries.frames import Frame
from translator.dictionaries.options import Method, Option, OptionReader
from translator.dictionaries.patterns import OBJECT
from translator.dictionaries.ranking import Ranker
from translator.dictionaries.reading import Note, Reading
from translator.rules.tokens import string_literal
from translator.semantics.verb_frames import frames_of
from translator.text import one_line, pieces
from translator.trees.tags import WORD_CATEGORIES

UNDECIDED = "Some senses cannot be told apart from the others."
CLASHING = "Two frames of one translation do not unify."
UNMATCHED = "WordNet has a frame for which the dictionary has no translation."
TOO_MANY = "The article has more rules than an entry holds."
_MOST_OPTIONS = 600
_MOST_RULES = 60
_MOST_AMBIGUOUS = 8
_LISTED = 12
_TARGET_CHARACTERS = 500
_ORDINARY_WORD = re.compile(r"\w[\w'’-]*")
_NOT_IN_LABEL = re.compile(r"[^\w-]+")


def derive(articles: Iterable[Article], reading: Reading, method: Method = Method()) -> Iterator[DerivedEntry]:  # noqa: B008
    """At most one entry for each of the gathered articles. Adds to the reading's skipped and review lists."""
    articles = [article for article in articles if article.senses]
    reader = OptionReader(reading, Ranker(articles, reading.source, reading.target), method)
    source = one_line(reading.name)[: limits.HEADWORD_CHARACTERS] or "a dictionary"
    for article in articles:
        options = [option for option in reader.options(article) if len(option.target) <= _TARGET_CHARACTERS]
        line = article.senses[0].line
        if not options:
            reading.skip(line, f"There is no translation of 1 to {_TARGET_CHARACTERS} characters.", article.headword)
        elif heading := _heading(article):
            yield _Derivation(article, options, reading, method).entry(heading, source)
        else:
            reading.skip(line, "The headword is empty, too long, or ends like a part of speech.", article.headword)


class _Derivation:
    def __init__(self, article: Article, options: list[Option], reading: Reading, method: Method) -> None:
        self._article = article
        self._options = options
        self._reading = reading
        self._method = method
        self._transitive = TRANSITIVE

    def entry(self, heading: str, source: str) -> DerivedEntry:
        article, options = self._article, self._options
        conflated = self._conflated()
        if article.category == "VERB" and self._method.frames:
            self._augment(conflated)
        rules = decide(options[:_MOST_OPTIONS], conflated)
        if dropped := rules[_MOST_RULES - 1 : -1]:
            # The most general rules serve the most sentences.
            dropped, rules = rules[: len(dropped)], rules[len(dropped) :]
            self._note(TOO_MANY, [rule.option for rule in dropped])
        chosen = dict.fromkeys(rule.option.target for rule in (rules[-1], *rules))
        others = dict.fromkeys(each.target for each in options if each.target not in chosen and not each.object_target)
        decided = {id(each.sense) for each in options if each.target in chosen}
        if undecided := [each for each in options if id(each.sense) not in decided]:
            self._note(UNDECIDED, undecided)
        line = rules[-1].option.sense.line
        lines = [heading, f"@ From {source}, line {line}" if line else f"@ From {source}"]
        if written := [f"{target}: {frames.written(conflated[target])}" for target in chosen if conflated[target]]:
            lines.append(f"@ Frames: {'; '.join(written[:_LISTED])}")
        ambiguous = list(others)[:_MOST_AMBIGUOUS]
        lines += self._statements(rules, ambiguous)
        text = "\n  ".join(lines) + "\nFinish"
        puts = (each for rule in rules for each in (rule.option.target, rule.option.object_target) if each)
        return DerivedEntry(article.key, text, article.headword, article.category, tuple(dict.fromkeys(puts)), line)

    def _conflated(self) -> dict[str, Frame]:
        by_target: dict[str, list[Option]] = {}
        for option in self._options:
            by_target.setdefault(option.target, []).append(option)
        conflated = {}
        for target, options in by_target.items():
            conflated[target], clashes = frames.conflate(option.frame for option in options)
            for clash in clashes:
                detail = f"{target} has “{clash.kept}” and “{clash.other}” for {clash.slot}."
                self._reading.review.append(Note(options[0].sense.line, CLASHING, detail, self._article.key))
        return conflated

    def _augment(self, conflated: dict[str, Frame]) -> None:
        monolingual = frames_of(self._article.headword, self._reading.source)
        if not any(conflated.values()):
            return
        clauses, unmatched = frames.augmentation(conflated.values(), monolingual)
        if clauses:
            self._transitive = transitive_with(clauses)
            likeliest = next(option.target for option in self._options if OBJECT in option.frame)
            conflated[likeliest] |= dict.fromkeys(clauses, frames.Link(is_optional=True))
        if unmatched:
            line = self._article.senses[0].line
            self._reading.review.append(Note(line, UNMATCHED, ", ".join(unmatched), self._article.key))

    def _note(self, reason: str, options: Sequence[Option]) -> None:
        senses = list({id(each.sense): each for each in reversed(options)}.values())[::-1]
        listed = [f"{each.object_target} {each.target}".strip() + f" (line {each.sense.line})" for each in senses]
        detail = ", ".join(listed[:_LISTED]) + f", and {len(listed) - _LISTED} more" * (len(listed) > _LISTED)
        self._reading.review.append(Note(senses[0].sense.line, reason, detail, self._article.key))

    def _statements(self, rules: Sequence[Rule], ambiguous: Sequence[str]) -> Iterator[str]:
        names = {"default"}
        for rule in rules[:-1]:
            stem = _NOT_IN_LABEL.sub("-", "-".join(cue.name for cue in rule.cues)).casefold()[:60].strip("-")
            stem = stem if stem[:1].isalpha() else f"area-{stem}"
            name = next(each for each in chain([stem], (f"{stem}-{n}" for n in count(2))) if each not in names)
            names.add(name)
            is_alone = rule.cues == (TRANSITIVE,)
            condition = self._transitive.condition if is_alone else " and ".join(cue.condition for cue in rule.cues)
            has_object = rule.option.object_target and rule.option.needs[0][0] in rule.cues
            also = f" Put in o (TARGET {string_literal(rule.option.object_target)});" if has_object else ""
            yield f"{name}: If ({condition}) Then < {_put(rule)};{also} End; >;"
        yield f"default: {_put(rules[-1])}{_pair('AMBIGUOUS', ambiguous)};"


def _put(rule: Rule) -> str:
    gender = f" (TARGET-GENDER {rule.option.gender})" if rule.option.gender else ""
    return f"Put (TARGET {string_literal(rule.option.target)}){gender}{_pair('FRAME', rule.governs)}"


def _pair(attribute: str, values: Sequence[str]) -> str:
    return f" ({attribute} {' '.join(map(string_literal, values))})" if values else ""


def _heading(article: Article) -> str | None:
    """None where no heading gives the article's key."""
    headword, category = article.headword, article.category
    if len(headword) > limits.HEADWORD_CHARACTERS or not pieces(headword):
        return None
    if _ORDINARY_WORD.fullmatch(headword):
        return f"Start {article.key}"
    if category is None and headword.rpartition(" ")[2] in WORD_CATEGORIES:
        return None
    return f"Start {string_literal(headword)} {category or ''}".rstrip()
