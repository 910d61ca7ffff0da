"""From an article to an entry: readable rules, with what they cannot say noted for review."""

from collections.abc import Iterable, Iterator, Sequence

from translator import limits
from translator.dictionaries import frames
from translator.dictionaries.articles import Article
from translator.dictionaries.cues import NO_GUARDS, guards_of
from translator.dictionaries.deciding import decide
from translator.dictionaries.derived import DerivedEntry
from translator.dictionaries.frames import Frame
from translator.dictionaries.options import WHOLE_METHOD, Method, Option, OptionReader
from translator.dictionaries.patterns import OBJECT
from translator.dictionaries.ranking import Ranker
from translator.dictionaries.reading import Note, Reading
from translator.dictionaries.rule_text import heading_of, statements
from translator.semantics.verb_frames import frames_of
from translator.text import one_line

UNDECIDED = "Some senses cannot be told apart from the others."
CLASHING = "Two frames of one translation do not unify."
UNMATCHED = "WordNet has a frame for which the dictionary has no translation."
TOO_MANY = "The article has more rules than an entry holds."
_MOST_AMBIGUOUS = 8
_LISTED = 12


def derive(articles: Iterable[Article], reading: Reading, method: Method = WHOLE_METHOD) -> Iterator[DerivedEntry]:
    """At most one entry for each of the gathered articles. Adds to the reading's skipped and review lists."""
    articles = [article for article in articles if article.senses]
    reader = OptionReader(reading, Ranker(articles, reading.source, reading.target), method)
    source = one_line(reading.name)[: limits.HEADWORD_CHARACTERS] or "a dictionary"
    unmarked = {article.headword: article.senses for article in articles if article.category is None}
    # Only a dictionary that marks valency lists every use of a verb, rare ones too, and means "lie in" without a noun.
    verbs = (sense for article in articles if article.category == "VERB" for sense in article.senses)
    marks_valency = any("intransitive" in sense.labels + each.labels for sense in verbs for each in sense.translations)
    for article in articles:
        if article.category not in (None, "NOUN", "VERB") and article.headword in unmarked:
            # This entry hides the one without a part of speech. Dictionaries seldom leave nouns and verbs unmarked.
            article = article._replace(senses=article.senses + unmarked[article.headword])
        options = [option for option in reader.options(article) if len(option.target) <= limits.TRANSLATION_CHARACTERS]
        line = article.senses[0].line
        if not options:
            reading.skip(
                line, f"There is no translation of 1 to {limits.TRANSLATION_CHARACTERS} characters.", article.headword
            )
        elif heading := heading_of(article):
            yield _Derivation(article, options, reading, method).entry(heading, source, marks_valency)
        else:
            reading.skip(line, "The headword is empty, too long, or ends like a part of speech.", article.headword)


class _Derivation:
    def __init__(self, article: Article, options: list[Option], reading: Reading, method: Method) -> None:
        self._article = article
        self._options = options
        self._reading = reading
        self._method = method

    def entry(self, heading: str, source: str, is_guarded: bool) -> DerivedEntry:
        article, options = self._article, self._options
        conflated = self._conflated()
        clauses = self._augment(conflated) if article.category == "VERB" and self._method.frames else []
        rules = decide(options[: limits.TRANSLATIONS_PER_ARTICLE], conflated)
        if dropped := rules[limits.RULES_PER_ARTICLE - 1 : -1]:
            # The most general rules serve the most sentences.
            dropped, rules = rules[: len(dropped)], rules[len(dropped) :]
            self._note(TOO_MANY, [rule.option for rule in dropped])
        chosen = dict.fromkeys(rule.option.target for rule in (rules[-1], *rules))
        others = dict.fromkeys(each.target for each in options if each.target not in chosen and not each.is_collocate)
        decided = {id(each.sense) for each in options if each.target in chosen}
        if undecided := [each for each in options if id(each.sense) not in decided]:
            self._note(UNDECIDED, undecided)
        line = rules[-1].option.sense.line
        lines = [heading, f"@ From {source}, line {line}" if line else f"@ From {source}"]
        if written := [f"{target}: {frames.written(conflated[target])}" for target in chosen if conflated[target]]:
            lines.append(f"@ Frames: {'; '.join(written[:_LISTED])}")
        ambiguous = list(others)[:_MOST_AMBIGUOUS]
        guards = guards_of(article, self._reading.source) if is_guarded else NO_GUARDS
        lines += statements(rules, ambiguous, clauses, guards)
        text = "\n  ".join(lines) + "\nFinish"
        targets = tuple(dict.fromkeys(rule.option.target for rule in rules))
        return DerivedEntry(article.key, text, article.headword, article.category, targets, line)

    def _conflated(self) -> dict[str, Frame]:
        by_target: dict[str, list[Option]] = {}
        for option in self._options:
            by_target.setdefault(option.target, []).append(option)
        conflated = {}
        for target, options in by_target.items():
            conflated[target], clashes = frames.conflate(option.frame for option in options)
            for clash in clashes:
                detail = f"{target} has “{clash.kept}” and “{clash.other}” for {frames.described(clash.slot)}."
                self._reading.review.append(Note(options[0].sense.line, CLASHING, detail, self._article.key))
        return conflated

    def _augment(self, conflated: dict[str, Frame]) -> list[str]:
        """Returns the kinds of clause that WordNet lets stand for the verb's object."""
        if not any(conflated.values()):
            return []
        monolingual = frames_of(self._article.headword, self._reading.source)
        clauses, unmatched = frames.augmentation(conflated.values(), monolingual)
        if clauses:
            likeliest = next(option.target for option in self._options if OBJECT in option.frame)
            conflated[likeliest] |= dict.fromkeys(clauses, frames.Link(is_optional=True))
        if unmatched:
            line, slots = self._article.senses[0].line, ", ".join(map(frames.described, unmatched))
            self._reading.review.append(Note(line, UNMATCHED, f"It takes {slots}.", self._article.key))
        return clauses

    def _note(self, reason: str, options: Sequence[Option]) -> None:
        senses = list({id(each.sense): each for each in reversed(options)}.values())[::-1]
        listed = list(dict.fromkeys(f"{each.target} (line {each.sense.line})" for each in senses))
        detail = ", ".join(listed[:_LISTED]) + f", and {len(listed) - _LISTED} more" * (len(listed) > _LISTED)
        self._reading.review.append(Note(senses[0].sense.line, reason, detail, self._article.key))
