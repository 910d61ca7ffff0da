"""The ways in which an article can translate its headword, each with its frame, its cues and its likelihood."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from translator import limits
from translator.dictionaries import cues, ranking
from translator.dictionaries.articles import Article, Sense, Translation
from translator.dictionaries.cues import Cue
from translator.dictionaries.frames import Frame, frame_of
from translator.dictionaries.patterns import OBJECT, Pattern, Slot, grammar_of
from translator.dictionaries.reading import Reading

# A target that still holds a placeholder is a last resort.
_UNUSABLE = 3


class Method(NamedTuple):
    """What of a dictionary becomes rules. Benchmarks switch parts off to measure them."""

    frames: bool = True
    indicators: bool = True


WHOLE_METHOD = Method()


@dataclass(slots=True)
class Option:
    """It needs one cue out of each of `needs`, and is the likelier for any of `hints`."""

    target: str
    gender: str
    sense: Sense
    frame: Frame
    needs: list[list[Cue]]
    hints: list[Cue]
    score: float
    # Whether it is for one object only, as "halten" is in "to keep a promise".
    is_collocate: bool = False


class OptionReader:
    def __init__(self, reading: Reading, ranker: ranking.Ranker, method: Method) -> None:
        self._language = reading.source
        self._source, self._target = grammar_of(reading.source), grammar_of(reading.target)
        self._ranker = ranker
        self._method = method

    def options(self, article: Article) -> list[Option]:
        """The likeliest first."""
        found = [option for sense in article.senses for option in self._of_sense(article, sense)]
        if len(found) > 1:
            senses = Counter(option.target for option in found)
            scores = self._ranker.of_targets(article.headword, senses)
            for option in found:
                option.score += scores[option.target]
            found.sort(key=lambda option: -option.score)
        return found

    def _of_sense(self, article: Article, sense: Sense) -> Iterator[Option]:
        is_verb = article.category == "VERB"
        source = self._source.parse(sense.pattern, is_verb) if sense.pattern else Pattern(())
        split = self._source.verb_and_object(source.words) if is_verb else None
        noun = split[1] if split and split[0] == article.headword else ""
        if noun and not self._method.frames:
            return
        score = ranking.of_sense(sense)
        for position, translation in enumerate(sense.translations):
            target = self._target.parse(translation.text, is_verb)
            option = Option(" ".join(target.words), translation.gender, sense, {}, [], [], score)
            option.score += ranking.of_position(position) + ranking.of_labels(translation.labels)
            option.score -= _UNUSABLE * (not target.is_plain)
            if article.category == "NOUN" and source.words[1:] and target.words[0] in self._target.determiners:
                option.target = " ".join(target.words[1:])
            if noun:
                if not (parallel := self._target.verb_and_object(target.words)):
                    continue
                option.target, option.is_collocate = parallel[0], True
                option.needs.append([cues.object_cue(noun, self._language)])
            slots = _with_valency(source.slots, translation, sense, target) if is_verb else source.slots
            slots = slots[: limits.CUES_PER_SENSE]
            if slots:
                option.frame = frame_of(slots, target.slots)
            if self._method.frames:
                self._add_slots(option, slots, is_verb and "intransitive" in translation.labels + sense.labels)
            if option.is_collocate:
                option.hints.clear()
            elif self._method.indicators:
                is_transitive = OBJECT in option.frame and not option.frame[OBJECT].is_optional
                for indicator in sense.indicators[: limits.CUES_PER_SENSE]:
                    option.hints += cues.indicator_cues(indicator, article.category, is_transitive, self._language)
                option.hints += map(cues.domain_cue, sense.domains[: limits.CUES_PER_SENSE])
            if option.target:
                yield option

    def _add_slots(self, option: Option, slots: tuple[Slot, ...], is_intransitive: bool) -> None:
        for slot in slots:
            # An object is so often left out, or hard to find, that its absence rules nothing out.
            if slot.is_optional or (slot.kind == OBJECT and slot.filler != "self"):
                option.hints += cues.slot_cues(slot)
            else:
                option.needs.append(cues.slot_cues(slot))
        if is_intransitive and OBJECT not in option.frame:
            option.hints.append(cues.INTRANSITIVE)


def _with_valency(slots: tuple[Slot, ...], translation: Translation, sense: Sense, target: Pattern) -> tuple[Slot, ...]:
    """A bare verb has an object where it is labelled transitive, or its translation has one."""
    labels = translation.labels + sense.labels
    if slots or not ("transitive" in labels or any(slot.kind == OBJECT for slot in target.slots)):
        return slots
    return (Slot(OBJECT, is_optional="intransitive" in labels),)
