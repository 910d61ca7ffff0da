"""Which cues are sure enough signs of a target to become rules."""

from collections import Counter, defaultdict
from collections.abc import Collection, Mapping, Sequence

from translator.learning.cues import Cue

# A cue's strength times the examples that bear it: two for a modifier or an object, five for a mere article.
SURE = 3.0
# One example is enough for a cue this strong, if the entry would otherwise get it wrong.
TELLING = 2.0
MOST_CUES = 10
_EXAMPLES_PER_EXCEPTION = 8

Sample = tuple[Mapping[Cue, float], str]


class Evidence:
    """Samples go by their indexes."""

    def __init__(self, samples: Sequence[Sample]) -> None:
        self._samples = samples
        self._bearers: dict[Cue, list[int]] = defaultdict(list)
        for index, (cues, _) in enumerate(samples):
            for cue in cues:
                self._bearers[cue].append(index)

    def covering(self, target: str, wanted: Collection[int], least: float, most: int = MOST_CUES) -> list[Cue]:
        """A few cues, the best first, that hold for these samples and hardly ever with another target."""
        left = {index for index in wanted if self._samples[index][1] == target}
        strengths = {cue: strength for index in sorted(left) for cue, strength in self._samples[index][0].items()}
        sure = [cue for cue in strengths if self._is_sign_of(cue, target)]
        chosen: list[Cue] = []
        while sure and len(chosen) < most:
            reach = {cue: len(left.intersection(self._bearers[cue])) for cue in sure}
            sure = [cue for cue in sure if reach[cue] and reach[cue] * strengths[cue] >= least]
            if sure:
                chosen.append(max(sure, key=lambda cue: (reach[cue], strengths[cue])))
                left.difference_update(self._bearers[chosen[-1]])
        return chosen

    def _is_sign_of(self, cue: Cue, target: str) -> bool:
        counts = Counter(self._samples[index][1] for index in self._bearers[cue])
        return (counts.total() - counts[target]) * _EXAMPLES_PER_EXCEPTION <= counts[target]
