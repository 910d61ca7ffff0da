"""How long all translations of a sentence take, with the starter lexicon en-es in memory.

Run from the repository's root: python -m tests.benchmarks.translate_speed
"""

from statistics import median
from time import perf_counter

from tests.translator.translation.support import translator

REPEATS = 20
SENTENCES = [
    # The three that the bi-lexical rules paper timed.
    "John thinks Mary just arrived.",
    "John swam across the river.",
    "John marched the soldiers.",
    # Twenty words, with six modifiers of several kinds, and with six that can each attach in many places.
    "John thinks that Mary quickly marched the good soldiers across the big valley "
    "with the teacher in the street yesterday.",
    "John saw the teacher in the valley with the soldiers in the street with Mary at the river with John.",
]


def milliseconds(text):
    start = perf_counter()
    found = translator().translate(text)
    assert found.translations
    return (perf_counter() - start) * 1000, len(found.translations)


if __name__ == "__main__":
    start = perf_counter()
    translator()
    print(f"reading the lexicon and two grammars: {(perf_counter() - start) * 1000:.0f} ms")
    for text in SENTENCES:
        first, count = milliseconds(text)
        warm = [milliseconds(text)[0] for _ in range(REPEATS)]
        figures = f"first {first:.0f} ms, then median {median(warm):.1f} ms, slowest {max(warm):.1f} ms"
        print(f"{len(text.split()):2} words, {count:2} translations: {figures}  {text}")
